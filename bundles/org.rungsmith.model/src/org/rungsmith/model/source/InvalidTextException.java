// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.source;

/** Something that the user typed is wrong. The caller knows where it stands, and adds the place. */
public final class InvalidTextException extends Exception {
  public InvalidTextException(String message) {
    super(message, null, false, false);
  }
}
