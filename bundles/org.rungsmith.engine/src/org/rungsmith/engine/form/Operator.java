// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.form;

/** An operation on two values of one type. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Integers round toward zero. The program must rule out an integer divisor of zero first. */
  DIVIDE,
  REMAINDER,
  AND,
  OR,
  XOR,
  SHIFT_LEFT,
  /** Fills with zeros. */
  SHIFT_RIGHT,
  /** Fills with the sign. */
  SHIFT_RIGHT_SIGNED,
  MINIMUM;

  boolean accepts(Type type) {
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> type != Type.BOOL;
      case AND, OR, XOR -> type != Type.REAL;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED, MINIMUM -> type == Type.INT;
    };
  }
}
