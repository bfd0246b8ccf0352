// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.wizards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rungsmith.runtime.connection.Width;
import org.rungsmith.runtime.wizards.Interview;
import org.rungsmith.s7200.internal.Messages;
import org.rungsmith.s7200.internal.motion.AxisTable;
import org.rungsmith.s7200.internal.motion.AxisWiring;

/** The moves that AXISx_RUN can run by their numbers. */
final class AxisProfiles {
  private enum Mode {
    ABSOLUTE(0),
    RELATIVE(1),
    TURN(2),
    TURN_TO_RPS(6),
    TWO_SPEEDS(8),
    TWO_SPEEDS_TO_TRIG(10);

    /** The next one is that of the negative direction. */
    private final int code;

    Mode(int code) {
      this.code = code;
    }
  }

  private record Leg(double position, double speed) {}

  private record Move(int mode, List<Leg> legs) {}

  private final AxisUnits units;
  private final double maxSpeed;
  private final List<Move> moves = new ArrayList<>();

  AxisProfiles(Interview interview, AxisUnits units, AxisWiring wiring, double maxSpeed) {
    this.units = units;
    this.maxSpeed = maxSpeed;
    interview.page(Messages.text("profile.page"));
    int count =
        interview.count("profiles", Messages.text("profile.count"), 0, 0, AxisTable.MOST_PROFILES);
    for (int i = 0; i < count; i++) {
      String key = "profile" + i;
      interview.page(Messages.text("profile.title", i));
      Mode mode =
          interview.choice(
              key, Messages.text("profile.mode"), Mode.RELATIVE, Messages.text("profile.modes"));
      interview.require(
          mode.compareTo(Mode.TURN) <= 0 || wiring.has(AxisWiring.Signal.RPS),
          Messages.text("axis.needs", "RPS"));
      interview.require(
          mode != Mode.TWO_SPEEDS_TO_TRIG || wiring.has(AxisWiring.Signal.TRIG),
          Messages.text("axis.needs", "TRIG"));
      moves.add(
          mode.compareTo(Mode.TURN) < 0
              ? askForSteps(interview, key, mode)
              : askForTurning(interview, key, mode));
    }
  }

  int count() {
    return moves.size();
  }

  int mostSteps() {
    return moves.stream().mapToInt(move -> move.legs().size()).max().orElse(0);
  }

  int bytesOfOne() {
    return 2 + mostSteps() * AxisTable.STEP_BYTES;
  }

  void write(StlWriter code) {
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      code.data(Width.BYTE, "Profile " + i + ": STEPS, MODE", move.legs().size(), move.mode());
      move.legs()
          .forEach(
              leg ->
                  code.data(
                      Width.DWORD,
                      "POS, SPEED",
                      units.text(leg.position()),
                      units.text(leg.speed())));
      code.skip((mostSteps() - move.legs().size()) * AxisTable.STEP_BYTES);
    }
  }

  private Move askForSteps(Interview interview, String key, Mode mode) {
    List<Leg> legs = new ArrayList<>();
    Set<Double> directions = new HashSet<>();
    int count =
        interview.count(key + ".steps", Messages.text("profile.steps"), 1, 1, AxisTable.MOST_STEPS);
    for (int step = 0; step < count; step++) {
      boolean absolute = mode == Mode.ABSOLUTE;
      double position =
          units.distance(
              interview,
              key + ".position" + step,
              absolute
                  ? Messages.text("profile.position", step)
                  : Messages.text("profile.distance", step),
              10_000L * (absolute ? step + 1 : 1),
              -Integer.MAX_VALUE);
      if (!absolute || step > 0) {
        directions.add(Math.signum(position - (absolute ? legs.get(step - 1).position() : 0)));
      }
      interview.require(
          directions.size() <= 1 && !directions.contains(0.0), Messages.text("profile.direction"));
      legs.add(
          new Leg(
              position,
              speed(interview, key + ".speed" + step, Messages.text("profile.stepSpeed", step))));
    }
    return new Move(mode.code, legs);
  }

  private Move askForTurning(Interview interview, String key, Mode mode) {
    int code =
        mode.code
            + (interview.yes(key + ".negative", Messages.text("profile.negative"), false) ? 1 : 0);
    double rest =
        mode == Mode.TURN_TO_RPS || mode == Mode.TWO_SPEEDS_TO_TRIG
            ? units.distance(interview, key + ".rest", Messages.text("profile.rest"), 1000, 1)
            : 0;
    Leg first = new Leg(rest, speed(interview, key + ".speed0", Messages.text("profile.speed")));
    return new Move(
        code,
        mode.compareTo(Mode.TWO_SPEEDS) < 0
            ? List.of(first)
            : List.of(
                first,
                new Leg(
                    0, speed(interview, key + ".speed1", Messages.text("profile.otherSpeed")))));
  }

  private double speed(Interview interview, String key, String label) {
    return units.speed(interview, key, label, 5000, maxSpeed);
  }
}
