// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.motion;

/** The error codes of motion commands. */
public final class Results {
  public static final int ILLEGAL_COMMAND = 3;
  public static final int MOTION_PROBLEM = 10;
  public static final int BUSY = 128;
  public static final int NOT_ENABLED = 130;
  public static final int BAD_PROFILE = 133;
  public static final int BAD_GOTO_MODE = 134;
  public static final int NO_SETTINGS = 2;
  public static final int ABORTED = 1;
  static final int BAD_TABLE = 4;
  static final int NO_REFERENCE = 6;
  static final int STOP_INPUT = 7;
  static final int LIMIT_N = 8;
  static final int LIMIT_P = 9;
  static final int NO_PROFILE = 11;
  static final int BAD_MODE = 12;
  static final int UNSUPPORTED_MODE = 13;
  static final int BAD_STEPS = 14;
  static final int BAD_DIRECTION = 15;
  static final int BAD_DISTANCE = 16;
  static final int EARLY_TRIGGER = 17;
  static final int NARROW_SWITCH = 18;
  static final int BAD_SPEED = 19;
  static final int TOO_SHORT = 20;
  static final int BAD_POSITION = 21;
  static final int NO_ZERO = 22;
  static final int NO_DISABLE = 23;
  static final int CPU_STOPPED = 25;
  static final int PANEL_GONE = 26;

  private Results() {}
}
