// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

/** Abandons the scan and stops the controller. The message is for the user. */
public final class Fault extends RuntimeException {
  public Fault(String message) {
    super(message, null, false, false);
  }
}
