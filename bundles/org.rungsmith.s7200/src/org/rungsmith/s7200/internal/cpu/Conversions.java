// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.cpu;

/** The conversions that can overflow. */
public record Conversions(StatusBits status) {
  public long toByte(int value) {
    return within(value, 0, 0xFF);
  }

  public long toWord(int value) {
    return within(value, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  /** Halves go away from zero. */
  public long round(float value) {
    return within(
        Math.copySign(Math.floor(Math.abs(value) + 0.5), value),
        Integer.MIN_VALUE,
        Integer.MAX_VALUE);
  }

  public long truncate(float value) {
    return within(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private long within(double value, int lowest, int highest) {
    boolean fits = value >= lowest && value <= highest;
    status.set(StatusBits.OVERFLOW, !fits);
    return fits ? (long) value : Result.NONE;
  }
}
