// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.optimiser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rungsmith.engine.form.Cell;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Operator;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Storage;
import org.rungsmith.engine.form.Type;

/**
 * Works a box out in variables of its own, before anything is written. A choice within it is taken
 * to be a check for an error, whose first branch is the usual one. If a check fails, the box runs
 * as it was.
 */
final class Trial {
  private static final int MOST_CELLS = 3;

  private final List<Expression.Variable> carried;
  private final List<Statement> work = new ArrayList<>();
  private final List<Expression> checks = new ArrayList<>();
  private final Map<Expression.Variable, Expression> variables = new LinkedHashMap<>();
  private final Map<Cell, Expression> cells = new LinkedHashMap<>();

  /** The cells whose new values need no narrowing. */
  private final Set<Cell> fitting = new HashSet<>();

  private boolean possible = true;

  Trial(List<Expression.Variable> carried) {
    this.carried = carried;
  }

  /**
   * Absent if the box does anything that cannot be thrown away. Unless it branches, a mask chooses
   * between the old values and the new.
   */
  Optional<List<Statement>> convert(Statement.If box, boolean branches) {
    box.then().forEach(this::run);
    variables.keySet().retainAll(carried);
    if (!possible
        || cells.size() > MOST_CELLS
        || variables.keySet().stream()
            .anyMatch(variable -> variable.type().compareTo(Type.INT) > 0)) {
      return Optional.empty();
    }
    List<Statement> commit = new ArrayList<>();
    if (branches) {
      cells.forEach((cell, value) -> commit.add(cell.store(value)));
      variables.forEach((variable, value) -> commit.add(variable.assign(value)));
      return Optional.of(
          List.of(new Statement.If(box.condition(), checked(commit, box.then()), List.of())));
    }
    Expression mask = keep(Expression.of(0).apply(Operator.SUBTRACT, box.condition().to(Type.INT)));
    cells.forEach(
        (cell, value) -> {
          Cell plain =
              cell.storage() == Storage.REAL ? new Cell(Storage.DWORD, cell.offset(), 0) : cell;
          commit.add(
              plain.store(
                  blend(
                      mask,
                      value.type() == Type.REAL ? new Expression.Bits(value) : value,
                      plain.load())));
        });
    variables.forEach(
        (variable, value) -> commit.add(variable.assign(blend(mask, value, variable))));
    return Optional.of(checked(commit, List.of(box)));
  }

  private List<Statement> checked(List<Statement> commit, List<Statement> otherwise) {
    work.addAll(
        checks.stream()
            .reduce(Expression::and)
            .map(all -> List.<Statement>of(new Statement.If(all, commit, otherwise)))
            .orElse(commit));
    return work;
  }

  private static Expression blend(Expression mask, Expression fresh, Expression old) {
    return old.to(Type.INT)
        .apply(Operator.XOR, fresh.to(Type.INT))
        .and(mask)
        .apply(Operator.XOR, old.to(Type.INT))
        .to(old.type());
  }

  private void run(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      variables.put(assign.variable(), keep(read(assign.value())));
    } else if (statement instanceof Statement.Store store && isClear(store.cell())) {
      Expression value = read(store.value());
      cells.put(store.cell(), keep(value));
      fitting.remove(store.cell());
      if (value instanceof Expression.Load source
          && source.cell().storage() == store.cell().storage()) {
        fitting.add(store.cell());
      }
    } else if (statement instanceof Statement.If check && !check.otherwise().isEmpty()) {
      addCheck(read(check.condition()));
      check.then().forEach(this::run);
    } else {
      possible = false;
    }
  }

  /**
   * A sum or a product is finite only if both its operands are, so those need no checks of their
   * own.
   */
  private void addCheck(Expression condition) {
    for (Statement earlier : work) {
      if (earlier instanceof Statement.Assign step
          && step.value() instanceof Expression.Binary sum
          && sum.type() == Type.REAL
          && sum.operator().compareTo(Operator.MULTIPLY) <= 0
          && condition.equals(step.variable().isFinite())) {
        checks.removeAll(List.of(sum.left().isFinite(), sum.right().isFinite()));
      }
    }
    checks.add(condition);
  }

  /** In terms of what has been worked out so far. */
  private Expression read(Expression value) {
    if (value instanceof Expression.Variable variable) {
      return variables.getOrDefault(variable, variable);
    }
    if (value instanceof Expression.Load load) {
      possible &= isClear(load.cell());
      Expression stored = cells.get(load.cell());
      return stored == null
          ? value
          : fitting.contains(load.cell()) ? stored : asStored(stored, load.cell().storage());
    }
    possible &=
        !(value instanceof Expression.Invocation
            || value instanceof Expression.Binary binary
                && binary.type() != Type.REAL
                && (binary.operator() == Operator.DIVIDE
                    || binary.operator() == Operator.REMAINDER));
    return Trees.map(value, this::read);
  }

  /** Its place is fixed, and it shares no memory with another cell that the box has written. */
  private boolean isClear(Cell cell) {
    return Trees.isFixed(cell)
        && cells.keySet().stream()
            .allMatch(other -> other.equals(cell) || !Trees.mayOverlap(cell, other));
  }

  private static Expression asStored(Expression value, Storage storage) {
    int unused = Integer.SIZE - storage.bytes() * Byte.SIZE;
    return switch (storage) {
      case BYTE -> value.and(Expression.of(0xFF));
      case WORD ->
          value.shiftLeft(unused).apply(Operator.SHIFT_RIGHT_SIGNED, Expression.of(unused));
      default -> value;
    };
  }

  private Expression keep(Expression value) {
    if (value instanceof Expression.Constant
        || work.stream()
            .anyMatch(
                step ->
                    step instanceof Statement.Assign assign && assign.variable().equals(value))) {
      return value;
    }
    Expression.Variable kept = new Expression.Variable(value.type(), "(trial " + work.size() + ")");
    work.add(kept.assign(value));
    return kept;
  }
}
