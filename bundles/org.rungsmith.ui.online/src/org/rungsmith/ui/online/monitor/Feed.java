// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.monitor;

import org.rungsmith.runtime.connection.ConnectionException;

/**
 * Keeps a part of the screen in step with the controller. Its methods are called on the UI thread.
 */
public interface Feed {
  /** Runs in the background, and returns what shows its result on the UI thread. */
  @FunctionalInterface
  interface Query {
    Runnable read(Glance glance) throws ConnectionException;
  }

  Query ask(Subject subject);

  /**
   * Better no values than stale ones that look live. The reason is empty if there is no controller.
   */
  void showNothing(String reason);

  /** Whether it goes on reading while its control cannot be seen. */
  default boolean readsUnseen() {
    return false;
  }
}
