// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.rungsmith.runtime.Services;
import org.rungsmith.runtime.connection.Status;

/** Takes the controller to STOP. Enabled while it runs. */
public final class StopHandler extends AbstractHandler {
  private final ControllerLink link = Services.get(ControllerLink.class);
  private final Runnable follower = this::follow;

  public StopHandler() {
    link.listeners().add(follower);
    setBaseEnabled(isRunning());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    link.stop();
    return null;
  }

  @Override
  public void dispose() {
    link.listeners().remove(follower);
    super.dispose();
  }

  private boolean isRunning() {
    return link.latest().filter(reading -> reading.status().mode() == Status.Mode.RUN).isPresent();
  }

  private void follow() {
    if (isEnabled() != isRunning()) {
      setBaseEnabled(isRunning());
      // The tool bar would otherwise notice only at the next change of focus.
      PlatformUI.getWorkbench()
          .getService(IEvaluationService.class)
          .requestEvaluation(ISources.ACTIVE_PART_NAME);
    }
  }
}
