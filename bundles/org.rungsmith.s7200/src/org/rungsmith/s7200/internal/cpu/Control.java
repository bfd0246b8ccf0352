// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.cpu;

import org.rungsmith.engine.machine.Processor;
import org.rungsmith.engine.machine.Watchdog;
import org.rungsmith.s7200.internal.addresses.CpuLimits;

/** STOP, WDR and the limit on nested calls. */
public record Control(Processor processor, RunErrors errors) {
  private static final int DEEPEST_CALL = 8;

  public void stop() {
    processor.requestStop();
  }

  public static void restartWatchdog(Watchdog watchdog) {
    watchdog.restart();
  }

  public boolean mayCall() {
    return processor.memory().word(Layout.FRAME) < DEEPEST_CALL * CpuLimits.LOCAL_BYTES
        || errors.report(RunErrors.NESTING_TOO_DEEP);
  }
}
