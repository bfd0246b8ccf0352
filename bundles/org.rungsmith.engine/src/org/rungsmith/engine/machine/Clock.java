// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

/** The only source of time for a machine. */
@FunctionalInterface
public interface Clock {
  /** Nanoseconds since the clock began. Never decreases. */
  long nanos();
}
