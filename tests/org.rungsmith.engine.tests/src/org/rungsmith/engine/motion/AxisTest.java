// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.engine.machine.Memory;

/** Moves against their closed forms. */
class AxisTest {
  private static final double NANOS = 1e9;

  private final Axis axis = new Axis(new Memory(new byte[Axis.BYTES], true), 0);

  @ParameterizedTest
  @CsvSource({
    // distance, speed, start speed, acceleration, deceleration, jerk time, seconds
    "10000, 10000, 0, 100000, 50000, 0, 1.15",
    "-10000, 10000, 0, 100000, 50000, 0, 1.15",
    "1000, 100000, 0, 100000, 100000, 0, 0.2",
    "10000, 10000, 2000, 80000, 80000, 0, 1.08",
    "500, 1000, 2000, 80000, 80000, 0, 0.5",
    "10000, 10000, 0, 100000, 100000, 0.05, 1.15"
  })
  void aMoveTakesItsTime(
      long distance,
      double speed,
      double start,
      double up,
      double down,
      double jerk,
      double seconds) {
    axis.moveTo(distance, speed, 0, new Ramps(start, start, up, down, jerk, 0));
    assertEquals(seconds, axis.endTime() / NANOS, 1e-8);
    axis.advance(axis.endTime());
    assertEquals(distance, axis.position());
    assertFalse(axis.isMoving());
  }

  @Test
  void backlashCostsTimeOnlyAfterATurn() {
    Ramps instant = new Ramps(1000, 1000, 1, 1, 0, 0);
    axis.setBacklash(100);
    axis.moveTo(1000, 1000, 0, instant);
    assertEquals(1, axis.endTime() / NANOS, 1e-8);
    axis.advance(axis.endTime());
    axis.moveTo(0, 1000, 0, instant);
    axis.advance((long) (1.05 * NANOS));
    assertEquals(1000, axis.position());
    assertEquals(2.1, axis.endTime() / NANOS, 1e-8);
  }

  @Test
  void anyMoveEndsOnItsPulseWhateverItInterrupts() {
    Random random = new Random(9);
    long now = 0;
    axis.setBacklash(7);
    for (int move = 0; move < 2000; move++) {
      long target = random.nextInt(200_001) - 100_000;
      double start = random.nextInt(3) * 500;
      axis.moveTo(
          target,
          20 + random.nextInt(100_000),
          0,
          new Ramps(
              start,
              start,
              1000 + random.nextInt(1_000_000),
              1000 + random.nextInt(1_000_000),
              random.nextInt(2) * 0.1,
              random.nextInt(2) * 0.5));
      boolean whole = random.nextBoolean();
      now = whole ? axis.endTime() : now + (long) (random.nextDouble() * (axis.endTime() - now));
      axis.advance(now);
      assertTrue(Math.abs(axis.speed()) <= 100_020, "move " + move);
      assertTrue(!whole || axis.position() == target && !axis.isMoving(), "move " + move);
    }
  }
}
