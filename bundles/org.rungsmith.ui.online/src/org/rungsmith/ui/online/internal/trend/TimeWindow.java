// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal.trend;

import java.time.Duration;
import java.util.stream.LongStream;

/** The stretch of time that a plot shows, in nanoseconds. */
record TimeWindow(long start, long length) {
  private static final long SHORTEST = 5_000_000;
  private static final long LONGEST = Duration.ofDays(7).toNanos();

  long end() {
    return start + length;
  }

  TimeWindow endingAt(long time) {
    return new TimeWindow(time - length, length);
  }

  /** The time stays where it is on the screen. */
  TimeWindow zoomed(double factor, long around) {
    long changed = Math.max(SHORTEST, Math.min(LONGEST, Math.round(length * factor)));
    return new TimeWindow(
        around - Math.round((double) (around - start) * changed / length), changed);
  }

  /** Round times, about so many. */
  LongStream ticks(int count) {
    double rough = (double) length / Math.max(1, count);
    long decade = (long) Math.pow(10, Math.floor(Math.log10(rough)));
    long step =
        LongStream.of(1, 2, 5, 10)
            .map(times -> times * decade)
            .filter(one -> one >= rough)
            .findFirst()
            .orElseThrow();
    return LongStream.iterate(
        Math.max(0, Math.floorDiv(start, step) + 1) * step,
        time -> time <= end(),
        time -> time + step);
  }
}
