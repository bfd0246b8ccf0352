// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.form;

/** How a value lies in memory. Values wider than a byte follow the program's byte order. */
public enum Storage {
  BIT(Type.BOOL, 1),
  /** Loads as 0 to 255. */
  BYTE(Type.INT, 1),
  /** A byte of which only the 8 bits count. Above them, it may load as anything. */
  BITS(Type.INT, 1),
  /** Loads with its sign. */
  WORD(Type.INT, 2),
  DWORD(Type.INT, 4),
  REAL(Type.REAL, 4);

  private final Type type;
  private final int bytes;

  Storage(Type type, int bytes) {
    this.type = type;
    this.bytes = bytes;
  }

  public Type type() {
    return type;
  }

  public int bytes() {
    return bytes;
  }
}
