// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal.connections;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.connection.Address;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.family.AddressSpace;
import org.rungsmith.runtime.monitor.Sample;
import org.rungsmith.scenario.Readout;
import org.rungsmith.ui.Ide;

/**
 * An operand of the table.
 *
 * @param readout absent if the project does not know it
 * @param value as it was last read, or why it could not be
 * @param failed whether the value is such a reason
 */
record WatchRow(
    String text,
    Optional<Readout> readout,
    Map<String, String> spellings,
    String value,
    boolean failed,
    boolean forced) {
  static WatchRow resolve(String text, AddressSpace addresses) {
    try {
      Readout readout = Readout.parse(text, addresses);
      return new WatchRow(
          text, Optional.of(readout), addresses.spellings(readout.address()), "", false, false);
    } catch (InvalidTextException e) {
      return unknown(text, e.getMessage());
    }
  }

  static WatchRow unknown(String text, String cause) {
    return new WatchRow(text, Optional.empty(), Map.of(), Ide.sentence(cause), true, false);
  }

  static List<WatchRow> read(List<WatchRow> rows, Connection connection)
      throws ConnectionException {
    Set<String> forces = connection.forces().keySet();
    Iterator<Sample> samples =
        Sample.read(
                connection,
                rows.stream()
                    .filter(row -> row.readout.isPresent())
                    .map(row -> List.of(row.address()))
                    .toList())
            .iterator();
    List<WatchRow> fresh = new ArrayList<>();
    for (WatchRow row : rows) {
      fresh.add(row.readout.isEmpty() ? row : row.with(samples.next(), forces));
    }
    return fresh;
  }

  Address address() {
    return readout.orElseThrow().address();
  }

  private WatchRow with(Sample sample, Set<String> forces) {
    return new WatchRow(
        text,
        readout,
        spellings,
        sample
            .failure()
            .map(Ide::sentence)
            .orElseGet(() -> readout.orElseThrow().format(sample.values()[0])),
        sample.failure().isPresent(),
        forces.contains(address().text()));
  }
}
