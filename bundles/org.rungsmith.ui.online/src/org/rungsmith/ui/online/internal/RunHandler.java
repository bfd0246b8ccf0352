// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.Problem;
import org.rungsmith.runtime.Services;
import org.rungsmith.ui.Ide;
import org.rungsmith.ui.ProjectIndex;

/** The one button: saves, checks, downloads and runs the current project. */
public final class RunHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    String title = Messages.text("run.title");
    Optional<IProject> current = Ide.currentProject(page);
    if (current.isEmpty()) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event), title, Messages.text("run.noProject"));
    } else if (IDE.saveAllEditors(new IResource[] {current.get()}, false)) {
      Job.create(title, (ICoreRunnable) monitor -> run(current.get(), page, title)).schedule();
    }
    return null;
  }

  private static void run(IProject project, IWorkbenchPage page, String title)
      throws CoreException {
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    ProjectIndex.State state = Services.get(ProjectIndex.class).check(project);
    List<Problem> errors = state.report().errors();
    if (errors.isEmpty()) {
      Services.get(ControllerLink.class).downloadAndRun(project, state.project().orElseThrow());
      show(page, IoPanelView.ID);
    } else {
      show(page, Ide.PROBLEMS_VIEW);
      Place first = errors.get(0).place();
      Ide.showError(
          title,
          Messages.text(
                  "run.errors",
                  project.getName(),
                  errors.size(),
                  first.line(),
                  first.file().getFileName())
              + "\n\n"
              + errors.get(0).message());
    }
  }

  private static void show(IWorkbenchPage page, String view) {
    Ide.later(
        () -> {
          try {
            page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
          } catch (PartInitException e) {
            ILog.of(RunHandler.class).log(e.getStatus());
          }
        });
  }
}
