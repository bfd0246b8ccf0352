// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

/** The only source of time for a machine. */
@FunctionalInterface
public interface Clock {
  /** Nanoseconds since the clock began. Never decreases. */
  long nanos();

  /** The host's time, from now. */
  static Clock real() {
    long origin = System.nanoTime();
    return () -> System.nanoTime() - origin;
  }
}
