// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.motion;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A move as the table in V memory has it: a profile block, or the one step of the interactive
 * block.
 *
 * @param first where its first step lies in memory
 */
record Profile(AxisTable table, int mode, int steps, int first) {
  private static final int ABSOLUTE = 0;
  private static final int RELATIVE = 1;

  boolean isPositioning() {
    return mode <= RELATIVE;
  }

  boolean isAbsolute() {
    return mode == ABSOLUTE;
  }

  /** The RPS input chooses between its two steps. */
  boolean hasTwoSpeeds() {
    return mode >= 8;
  }

  /** What ends it after the distance of its first step. */
  Optional<AxisWiring.Signal> trigger() {
    return mode / 2 == 3
        ? Optional.of(AxisWiring.Signal.RPS)
        : mode / 2 == 5 ? Optional.of(AxisWiring.Signal.TRIG) : Optional.empty();
  }

  long position(int step) {
    return table.pulsesOf(table.memory().dword(first + step * AxisTable.STEP_BYTES));
  }

  long speed(int step) {
    return table.pulsesOf(
        table.memory().dword(first + step * AxisTable.STEP_BYTES + Integer.BYTES));
  }

  long target(int step, long from) {
    return position(step) + (isAbsolute() ? 0 : from);
  }

  int direction(long from) {
    return isPositioning() ? Long.signum(target(0, from) - from) : mode % 2 == 0 ? 1 : -1;
  }

  /** Whatever is wrong with it wherever the axis is, or 0. */
  int error(AxisWiring wiring) {
    if (mode > 11 || mode / 2 == 2) {
      return Results.BAD_MODE;
    }
    if (steps < 1
        || steps > AxisTable.MOST_STEPS
        || !isPositioning() && steps != (hasTwoSpeeds() ? 2 : 1)) {
      return Results.BAD_STEPS;
    }
    if (hasTwoSpeeds() && !wiring.has(AxisWiring.Signal.RPS)
        || trigger().filter(signal -> !wiring.has(signal)).isPresent()) {
      return Results.UNSUPPORTED_MODE;
    }
    if (trigger().isPresent() && position(0) < 1) {
      return Results.BAD_DISTANCE;
    }
    return IntStream.range(0, steps).allMatch(step -> table.allowsSpeed(speed(step)))
        ? 0
        : Results.BAD_SPEED;
  }

  /** Each of several steps must go the same way, and have room to reach its speed. */
  int errorFrom(long start) {
    long from = start;
    for (int step = 0; isPositioning() && step < steps; step++) {
      long target = target(step, from);
      double needed =
          table.ramps().distance(step == 0 ? 0 : speed(step - 1), speed(step))
              + (step == steps - 1 ? table.ramps().distance(speed(step), 0) : 0);
      if (target != (int) target) {
        return Results.BAD_POSITION;
      }
      if (steps > 1 && Long.signum(target - from) * direction(start) <= 0) {
        return target == from ? Results.BAD_DISTANCE : Results.BAD_DIRECTION;
      }
      if (steps > 1 && needed > Math.abs(target - from)) {
        return Results.TOO_SHORT;
      }
      from = target;
    }
    return 0;
  }
}
