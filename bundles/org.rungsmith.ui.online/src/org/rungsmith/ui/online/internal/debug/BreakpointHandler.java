// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal.debug;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.rungsmith.ui.online.monitor.LiveProgram;

/**
 * Toggles a breakpoint in the active editor, or asks for the condition of that one or of a selected
 * one.
 */
public final class BreakpointHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    boolean toggles = event.getCommand().getId().endsWith("ToggleBreakpoint");
    if (!toggles
        && HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
            instanceof PlcBreakpoint selected) {
      selected.askForCondition();
    } else {
      Optional.ofNullable(Adapters.adapt(HandlerUtil.getActiveEditor(event), LiveProgram.class))
          .ifPresent(toggles ? LiveProgram::toggleBreakpoint : LiveProgram::askForCondition);
    }
    return null;
  }
}
