// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.addresses;

/** What a timer's number fixes: whether it is for TONR, and its resolution. */
public record TimerKind(boolean retentive, int millis) {
  public static TimerKind of(int number) {
    return new TimerKind(number < 96 && (number & 32) == 0, millisOf(number));
  }

  /** The numbers below 128 come in runs of 32: one 1 ms timer, four of 10 ms, then 100 ms. */
  public static int millisOf(int number) {
    int inRun = number % 32;
    if (number >= 128 || inRun > 4) {
      return 100;
    }
    return inRun == 0 ? 1 : 10;
  }
}
