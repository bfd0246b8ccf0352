// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.connection;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rungsmith.model.source.Problem;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.runtime.debug.Excerpt;
import org.rungsmith.runtime.debug.Instruments;
import org.rungsmith.runtime.debug.LineStatus;
import org.rungsmith.runtime.internal.Messages;
import org.rungsmith.runtime.project.PlcProject;

/**
 * A link to one controller, safe to use from any thread. Reads and writes happen between scans. Any
 * method may block, and fails if the connection lacks the {@link Capability} for it.
 */
public interface Connection extends AutoCloseable {
  Set<Capability> capabilities();

  /**
   * Replaces the program, gives memory its initial values and leaves the controller in STOP. A
   * program with errors leaves the controller as it was.
   *
   * @return the warnings
   */
  List<Problem> download(PlcProject project) throws ProblemException, ConnectionException;

  /** The controller stays in STOP if its run/stop input holds it there. */
  void run() throws ConnectionException;

  /** A cold start that keeps the program, loses retained data too, and ends in STOP. */
  void initialise() throws ConnectionException;

  void stop() throws ConnectionException;

  Status status() throws ConnectionException;

  /** The latest events since the download, oldest first. */
  List<Event> events() throws ConnectionException;

  Surroundings surroundings() throws ConnectionException;

  /** The values of several operands, all from the same scan. */
  int[] read(List<Address> addresses) throws ConnectionException;

  default int read(Address address) throws ConnectionException {
    return read(List.of(address))[0];
  }

  void write(Address address, int value) throws ConnectionException;

  /** Between the same two scans, if the controller can do that. */
  default void write(List<Address> addresses, int[] values) throws ConnectionException {
    for (int i = 0; i < values.length; i++) {
      write(addresses.get(i), values[i]);
    }
  }

  /** For the user: why it lacks a capability. */
  default String whyNot(Capability missing) {
    return Messages.text("connection.cannot");
  }

  /** What the controller says that it is. */
  default String identify() throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.IDENTIFY));
  }

  default LocalDateTime time() throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.CLOCK));
  }

  default void setTime(LocalDateTime time) throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.CLOCK));
  }

  default void force(Address address, int value) throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.FORCE));
  }

  default void unforce(Address address) throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.FORCE));
  }

  /** The forced values, by the {@link Address#text} of their operands. */
  default Map<String, Integer> forces() throws ConnectionException {
    return Map.of();
  }

  /** The project that was downloaded. Its files need not exist at their paths. */
  default PlcProject upload() throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.UPLOAD));
  }

  /**
   * Replaces the program between two scans, and keeps the mode and the memory. If that cannot be
   * done, the controller is left as it was.
   *
   * @return the warnings
   */
  default List<Problem> downloadInRun(PlcProject project)
      throws ProblemException, ConnectionException {
    throw new ConnectionException(whyNot(Capability.DOWNLOAD_IN_RUN));
  }

  /** Erases the program, the memory and the forces. The controller must not be in RUN. */
  default void clear() throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.CLEAR));
  }

  /** The instructions in each excerpt, all from the same scan. */
  default List<List<LineStatus>> programStatus(List<Excerpt> excerpts) throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.PROGRAM_STATUS));
  }

  default Instruments instruments() throws ConnectionException {
    throw new ConnectionException(whyNot(Capability.DEBUG));
  }

  /**
   * Runs scans, advancing the virtual clock after each, and stops early after a scan that changes a
   * watched operand or the mode.
   *
   * @return how many scans ran
   */
  long step(long scans, Duration scanTime, List<Address> watched) throws ConnectionException;

  @Override
  void close();
}
