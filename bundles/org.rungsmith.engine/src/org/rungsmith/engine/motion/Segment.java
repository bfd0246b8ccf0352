// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.motion;

import org.rungsmith.engine.machine.Memory;

/**
 * A change of speed, or none. It is rounded for the same time at both ends, so its mean speed lies
 * in the middle.
 */
record Segment(double seconds, double from, double to, double rounding) {
  static final int BYTES = 4 * Double.BYTES;

  /** Over a distance, however steep that makes it. */
  static Segment over(double distance, double from, double to) {
    return new Segment(distance <= 0 ? 0 : 2 * distance / (from + to), from, to, 0);
  }

  static Segment read(Memory memory, int at) {
    return new Segment(
        realAt(memory, at, 0), realAt(memory, at, 1), realAt(memory, at, 2), realAt(memory, at, 3));
  }

  void write(Memory memory, int at) {
    double[] parts = {seconds, from, to, rounding};
    for (int i = 0; i < parts.length; i++) {
      memory.setQword(at + Double.BYTES * i, Double.doubleToRawLongBits(parts[i]));
    }
  }

  Segment towards(int direction) {
    return new Segment(seconds, direction * from, direction * to, rounding);
  }

  double distance() {
    return seconds * (from + to) / 2;
  }

  double speedAt(double time) {
    double left = seconds - time;
    if (left < rounding) {
      return to - slope() * left * left / (2 * rounding);
    }
    return from + slope() * (time < rounding ? time * time / (2 * rounding) : time - rounding / 2);
  }

  double distanceAt(double time) {
    double left = seconds - time;
    if (left < rounding) {
      return distance() - to * left + slope() * left * left * left / (6 * rounding);
    }
    return from * time
        + slope()
            * (time < rounding
                ? time * time * time / (6 * rounding)
                : time * (time - rounding) / 2 + rounding * rounding / 6);
  }

  /** Where it is steepest. */
  private double slope() {
    return (to - from) / (seconds - rounding);
  }

  private static double realAt(Memory memory, int at, int index) {
    return Double.longBitsToDouble(memory.qword(at + Double.BYTES * index));
  }
}
