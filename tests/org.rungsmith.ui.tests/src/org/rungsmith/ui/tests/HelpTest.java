// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.tests;

import static org.rungsmith.ui.tests.Driver.expect;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class HelpTest {
  @Test
  void anInstructionOpensItsFamilysReference() throws Exception {
    ProgramEditor stl = Workbench.createProject("help", "CPU ST20");
    stl.typeAt(5, "LD I0.0\nTON T37, 5\n");
    stl.placeCaret("T37");
    StyledText page = openHelp("STL instructions");
    expect("TON T, PT", () -> lineAtCaret(page));
    Driver.find(Label.class, note -> note.getText().contains("ticks every 100 ms"));
    Driver.doOnUi(() -> page.getShell().close());
  }

  @Test
  void aWizardOpensItsSectionWhoseLinksLeadOnAndBack() throws Exception {
    Driver.chooseMenu("File", "New", "PLC Project");
    Driver.field(Combo.class, "CPU:");
    StyledText page = openHelp("The IDE");
    expect("New projects and files", () -> lineAtCaret(page));
    Driver.doOnUi(() -> page.setCaretOffset(page.getText().indexOf("hardware editor")));
    Keys.type("\n", page);
    expect("Hardware", () -> lineAtCaret(page));
    Driver.press("Back");
    expect("New projects and files", () -> lineAtCaret(page));
    Driver.doOnUi(() -> page.getShell().close());
    Driver.press("Cancel");
  }

  private static StyledText openHelp(String title) throws Exception {
    Driver.doOnUi(
        () -> {
          try {
            PlatformUI.getWorkbench()
                .getService(IBindingService.class)
                .getPerfectMatch(KeySequence.getInstance(KeyStroke.getInstance(SWT.F1)))
                .getParameterizedCommand()
                .executeWithChecks(
                    null,
                    PlatformUI.getWorkbench().getService(IHandlerService.class).getCurrentState());
          } catch (CommandException e) {
            throw new AssertionError(e);
          }
        });
    return Driver.find(StyledText.class, text -> text.getText().startsWith(title + "\n"));
  }

  private static String lineAtCaret(StyledText page) {
    return page.getLine(page.getLineAtOffset(page.getCaretOffset()));
  }
}
