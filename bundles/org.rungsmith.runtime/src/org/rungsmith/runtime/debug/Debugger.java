// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.debug;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.rungsmith.model.source.Place;
import org.rungsmith.runtime.connection.Address;
import org.rungsmith.runtime.connection.ConnectionException;

/**
 * Works on a recording of the controller's scans. A scan always runs to its end, and a stop within
 * it is a replay up to that instruction. While it is suspended, the connection reads that moment. A
 * write always goes to the present, and takes the debugger there.
 */
public interface Debugger {
  /** How much of the heap a recording takes at most. */
  long MOST_BYTES = 100_000_000;

  /** As fast as the computer goes. */
  double FASTEST = Double.POSITIVE_INFINITY;

  /** How far a step goes. */
  enum Stride {
    INSTRUCTION,
    /** To the next instruction that is not in a routine which this one calls. */
    OVER,
    /** To the caller. */
    OUT,
    NETWORK
  }

  /** Scans count from 0, and the last is the present's. */
  record Timeline(
      long first, long last, long bytes, double speed, Optional<Suspension> suspension) {}

  /**
   * The moment that is shown.
   *
   * @param frames the innermost first; none between two scans
   * @param cause for the user
   */
  record Suspension(long scan, Duration time, boolean present, List<Frame> frames, String cause) {}

  /** A routine that is running. */
  record Frame(String block, Place place, List<LineStatus.Value> variables) {}

  Timeline timeline() throws ConnectionException;

  /** After the scan that is running. */
  void suspend() throws ConnectionException;

  /** Through the recording to the next breakpoint, and else on from the present. */
  void resume() throws ConnectionException;

  void step(Stride stride) throws ConnectionException;

  /** Back for a negative number. It passes over breakpoints. */
  void stepScans(long scans) throws ConnectionException;

  /** To the end of a scan, or the nearest that is recorded. */
  void seek(long scan) throws ConnectionException;

  /** To just before the first instruction that is recorded. */
  void rewind() throws ConnectionException;

  /**
   * Goes back to it, or throws that the recording has none. Once it is cancelled, it soon returns.
   */
  void findLastChange(Address operand, BooleanSupplier cancelled) throws ConnectionException;

  void setBreakpoints(List<Breakpoint> breakpoints) throws ConnectionException;

  /** How fast the controller's time passes, where 1 is real time. */
  void setSpeed(double speed) throws ConnectionException;
}
