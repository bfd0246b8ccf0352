// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.debug;

import java.util.function.Supplier;
import org.rungsmith.runtime.connection.ConnectionException;

/**
 * What an emulator lets one attach to its program. A download takes it all off, but one in RUN
 * keeps traces and models.
 */
public interface Instruments {
  /** It records from the first call on. */
  Debugger debugger() throws ConnectionException;

  /** Adds to a trace after every scan. */
  void start(Trace trace) throws ConnectionException;

  void stop(Trace trace);

  /** From now on, in place of breakpoints. The result tells what has been covered so far. */
  Supplier<Coverage> cover() throws ConnectionException;

  /** Has a model answer the outputs after every scan. */
  void attach(PlantModel model) throws ConnectionException;

  void detachModels();
}
