// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

import java.util.ArrayList;
import java.util.List;

/** The pulse trains that are under way on a machine's inputs. */
final class PulseTrains {
  record Train(Location input, long start, long edges, double halfPeriod, long played) {
    /** Counted from the start, so that rounding does not add up. */
    long nextEdge() {
      return start + Math.round(played * halfPeriod);
    }
  }

  private final List<Train> trains = new ArrayList<>();

  void add(Location input, long start, long pulses, long nanos) {
    trains.add(new Train(input, start, 2 * pulses, (double) nanos / (2 * pulses), 0));
  }

  List<Train> save() {
    return List.copyOf(trains);
  }

  void restore(List<Train> saved) {
    trains.clear();
    trains.addAll(saved);
  }

  /** {@code Long.MAX_VALUE} if there is none. */
  long nextEdge() {
    long next = Long.MAX_VALUE;
    for (int i = 0; i < trains.size(); i++) {
      next = Math.min(next, trains.get(i).nextEdge());
    }
    return next;
  }

  /** Inverts each input whose next edge is at this time. */
  void play(long time, Memory memory) {
    for (int i = 0; i < trains.size(); i++) {
      Train train = trains.get(i);
      if (train.nextEdge() == time) {
        train.input.write(memory, train.input.read(memory) ^ 1);
        trains.set(
            i,
            new Train(train.input, train.start, train.edges, train.halfPeriod, train.played + 1));
      }
    }
    trains.removeIf(train -> train.played == train.edges);
  }
}
