// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

/** Makes a running controller fit for a new program, between two scans. */
@FunctionalInterface
public interface Takeover {
  /** Returns the firmware to go on with, which may be the one that is running. */
  Firmware apply(Processor processor, Firmware running);
}
