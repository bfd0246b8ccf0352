// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

/** The program does not fit in a JVM class, which takes many times what any controller holds. */
public final class ProgramTooLargeException extends RuntimeException {
  public ProgramTooLargeException(Throwable cause) {
    super(cause);
  }
}
