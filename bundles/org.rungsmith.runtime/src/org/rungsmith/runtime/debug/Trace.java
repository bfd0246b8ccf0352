// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.debug;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import org.rungsmith.runtime.connection.Address;

/**
 * Some operands over time, as a row for each change. It may be filled and read in different
 * threads.
 */
public final class Trace {
  /** An operand under the user's name for it. */
  public record Signal(String name, Address address) {}

  /** The values from a time on, in nanoseconds of the controller's clock. */
  public record Row(long time, int[] values) {}

  private final List<Signal> signals;
  private final int mostRows;
  private final Deque<Row> rows = new ArrayDeque<>();
  private int[] latest = {};
  private long end;

  /** Beyond so many rows, the oldest go. */
  public Trace(List<Signal> signals, int mostRows) {
    this.signals = List.copyOf(signals);
    this.mostRows = mostRows;
  }

  public List<Signal> signals() {
    return signals;
  }

  public List<Address> addresses() {
    return signals.stream().map(Signal::address).toList();
  }

  public synchronized void add(long time, int[] values) {
    end = time;
    if (rows.isEmpty() || !Arrays.equals(values, latest)) {
      if (rows.size() == mostRows) {
        rows.remove();
      }
      latest = values.clone();
      rows.add(new Row(time, latest));
    }
  }

  public synchronized List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The time of the last values that it was given. */
  public synchronized long end() {
    return end;
  }

  /** When a condition on one of its signals first came true after a time. */
  public OptionalLong trigger(Criterion criterion, long after) {
    int signal = addresses().indexOf(criterion.address());
    boolean held = true;
    for (Row row : rows()) {
      boolean holds = criterion.holdsFor(row.values()[signal]);
      if (holds && !held && row.time() > after) {
        return OptionalLong.of(row.time());
      }
      held = holds;
    }
    return OptionalLong.empty();
  }

  public String textOf(Row row, int signal) {
    int value = row.values()[signal];
    return signals.get(signal).address().real()
        ? Float.toString(Float.intBitsToFloat(value))
        : Integer.toString(value);
  }
}
