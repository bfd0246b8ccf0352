// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.rungsmith.runtime.Services;
import org.rungsmith.runtime.connection.Status;

/** Takes the controller to STOP. Enabled while it runs. */
public final class StopHandler extends AbstractHandler {
  private final ControllerLink link = Services.get(ControllerLink.class);
  private final Runnable follower =
      () ->
          setBaseEnabled(
              link.latest()
                  .filter(reading -> reading.status().mode() == Status.Mode.RUN)
                  .isPresent());

  public StopHandler() {
    link.listeners().add(follower);
    follower.run();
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
}
