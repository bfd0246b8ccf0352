// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

import java.util.List;

/**
 * What a family's controller does around the program: process images, system bits, timers, and
 * which routines run when. Times are nanoseconds of the machine's clock.
 */
public interface Firmware {
  /** The objects that the program's intrinsics ask for by type. */
  List<Object> parts();

  void enterRun(long now);

  /** One cycle in RUN: read inputs, run the tasks that are due, write outputs. */
  void scan(long now);

  /** One cycle in STOP. */
  void idle(long now);

  /** Takes the outputs to their safe state. */
  void enterStop();
}
