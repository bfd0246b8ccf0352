// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.connection;

/** A connection could not do what was asked. The message is for the user. */
public final class ConnectionException extends Exception {
  public ConnectionException(String message) {
    super(message);
  }
}
