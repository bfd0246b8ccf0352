// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.connection;

/** Something that a connection may be able to do. */
public enum Capability {
  READ,
  WRITE,
  DOWNLOAD,
  RUN_STOP,
  EVENT_LOG,
  /** Its {@link Surroundings} can be driven. */
  SIMULATE,
  /** The controller scans only when told to, on a virtual clock. */
  STEP,
  IDENTIFY,
  /** Its clock can be read and set. */
  CLOCK,
  FORCE,
  UPLOAD,
  /** It shows what each instruction did. */
  PROGRAM_STATUS,
  /** It has {@link Connection#instruments}. */
  DEBUG,
  DOWNLOAD_IN_RUN,
  CLEAR
}
