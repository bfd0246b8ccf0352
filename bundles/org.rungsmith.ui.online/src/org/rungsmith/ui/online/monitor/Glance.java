// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.monitor;

import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import org.rungsmith.runtime.connection.Address;
import org.rungsmith.runtime.connection.Capability;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.connection.Status;
import org.rungsmith.runtime.debug.Debugger;
import org.rungsmith.scenario.Durations;
import org.rungsmith.ui.online.internal.Messages;

/**
 * A controller at one moment.
 *
 * @param forces by the texts of their addresses
 * @param timeline absent without a debugger
 */
public record Glance(
    Subject subject,
    Status status,
    Map<String, Integer> forces,
    Optional<Debugger.Timeline> timeline) {
  static Glance at(Subject subject) throws ConnectionException {
    Connection connection = subject.connection();
    Status status = connection.status();
    return new Glance(
        subject,
        status,
        connection.forces(),
        subject.can(Capability.DEBUG) && status.state() != Status.State.EMPTY
            ? Optional.of(connection.instruments().debugger().timeline())
            : Optional.empty());
  }

  public Optional<Debugger.Suspension> suspension() {
    return timeline.flatMap(Debugger.Timeline::suspension);
  }

  public boolean isForced(Address address) {
    return forces.containsKey(address.text());
  }

  public boolean isRunning() {
    return status.mode() == Status.Mode.RUN;
  }

  /** Such as "Scan 12, 0.012s: Breakpoint". Absent unless it is suspended. */
  public Optional<String> moment() {
    return suspension()
        .map(
            stop ->
                Messages.text(
                        "moment.scan",
                        Long.toString(stop.scan()),
                        Durations.format(stop.time().truncatedTo(ChronoUnit.MILLIS)))
                    + (stop.cause().isEmpty() ? "" : ": " + stop.cause()));
  }
}
