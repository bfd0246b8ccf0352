// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.lowering;

import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Type;

/**
 * The logic stack, as the bits of one integer with its top in the lowest. No jump or loop can upset
 * it. The classic CPU's nine levels need no mask, because the checker refuses a read below them.
 */
final class LogicStack {
  static final Expression.Variable LEVELS = new Expression.Variable(Type.INT, "stack");
  static final Expression.Variable ENO = new Expression.Variable(Type.BOOL, "eno");

  private LogicStack() {}

  static Expression top() {
    return level(0);
  }

  static Expression level(int depth) {
    return LEVELS.shiftRight(depth).to(Type.BOOL);
  }

  static Statement push(Expression bit) {
    return LEVELS.assign(LEVELS.shiftLeft(1).or(bit.to(Type.INT)));
  }

  static Statement pop() {
    return LEVELS.assign(LEVELS.shiftRight(1));
  }

  static Statement replaceTop(Expression bit) {
    return LEVELS.assign(LEVELS.and(Expression.of(~1)).or(bit.to(Type.INT)));
  }

  /** Brings a bit in as the table says: load, and, or. */
  static Statement combine(String how, Expression bit) {
    return switch (how) {
      case "load" -> push(bit);
      case "and" -> LEVELS.assign(LEVELS.and(bit.to(Type.INT).or(Expression.of(~1))));
      case "or" -> LEVELS.assign(LEVELS.or(bit.to(Type.INT)));
      default -> throw new IllegalArgumentException(how);
    };
  }
}
