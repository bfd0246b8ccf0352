// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.form;

import java.util.List;

/** An effect on memory, on a variable or on the flow of control. */
public sealed interface Statement {
  /** Sets a variable. */
  record Assign(Expression.Variable variable, Expression value) implements Statement {
    public Assign {
      variable.type().require(value);
    }
  }

  /** Writes a cell. The value is evaluated before the cell's offset. */
  record Store(Cell cell, Expression value) implements Statement {
    public Store {
      cell.storage().type().require(value);
    }
  }

  /** Runs one of two lists. */
  record If(Expression condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {
    public If {
      Type.BOOL.require(condition);
      then = List.copyOf(then);
      otherwise = List.copyOf(otherwise);
    }
  }

  /** Calls an intrinsic for its effect. */
  record Perform(Intrinsic intrinsic, List<Expression> arguments) implements Statement {
    public Perform {
      arguments = intrinsic.checked(arguments);
    }
  }

  /** Goes on at a label of the same routine. */
  record Jump(String label) implements Statement {}

  /** Runs a routine, which has variables of its own. The program limits the depth. */
  record Call(String routine) implements Statement {}

  /** Leaves the routine. */
  record Return() implements Statement {}

  static Statement when(Expression condition, Statement... then) {
    return new If(condition, List.of(then), List.of());
  }
}
