// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.connection;

/** The size of an operand. A value travels as an int, as described for each width. */
public enum Width {
  /** 0 or 1. */
  BIT(1),
  /** 0 to 255. */
  BYTE(8),
  /** With its sign. */
  WORD(16),
  /** With its sign; a REAL travels as its bits. */
  DWORD(32);

  private final int bits;

  Width(int bits) {
    this.bits = bits;
  }

  public int bits() {
    return bits;
  }

  /** The bytes that it touches. */
  public int bytes() {
    return (bits + 7) / 8;
  }

  /** The value that an operand of this width holds after being given these bits. */
  public int narrow(long value) {
    return switch (this) {
      case BIT -> (int) value & 1;
      case BYTE -> (int) value & 0xFF;
      case WORD -> (short) value;
      case DWORD -> (int) value;
    };
  }
}
