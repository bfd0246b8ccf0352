// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.start;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.runtime.Services;
import org.rungsmith.runtime.project.NewProject;
import org.rungsmith.runtime.project.Projects;
import org.rungsmith.ui.Icon;

/** Creates a project and opens its main program. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  private final Optional<Path> program;
  private final NewProjectPage page;

  public NewProjectWizard() {
    this(Optional.empty(), Optional.empty());
  }

  private NewProjectWizard(Optional<Path> program, Optional<String> cpu) {
    this.program = program;
    page = new NewProjectPage(Services.get(Projects.class).cpus(), program, cpu);
    setWindowTitle(page.getTitle());
    setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  /** Shows the wizard, to start from a copy of a program if one is given. */
  public static void open(Optional<Path> program, Optional<String> cpu) {
    new WizardDialog(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            new NewProjectWizard(program, cpu))
        .open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // A new project owes nothing to the selection.
  }

  @Override
  public boolean performFinish() {
    Path folder = page.folder();
    NewProject wanted = new NewProject(page.cpu(), List.of(), List.of(), program);
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                try {
                  Services.get(Projects.class).create(folder, wanted);
                  ProjectOpener.open(folder);
                } catch (ProblemException | CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
      return true;
    } catch (InvocationTargetException e) {
      page.setErrorMessage(
          e.getCause() instanceof ProblemException found
              ? found.problems().get(0).message()
              : e.getCause().getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }
}
