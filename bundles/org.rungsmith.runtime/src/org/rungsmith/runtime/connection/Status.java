// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.connection;

import java.util.Optional;

/**
 * The state of a controller.
 *
 * @param fault why it stopped by itself, if it did
 */
public record Status(Mode mode, Optional<String> fault) {
  /** Whether the program is being executed. */
  public enum Mode {
    RUN,
    STOP
  }
}
