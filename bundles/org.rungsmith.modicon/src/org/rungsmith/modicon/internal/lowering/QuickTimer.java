// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.rungsmith.engine.form.Cell;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Operator;
import org.rungsmith.engine.form.Relation;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Storage;
import org.rungsmith.engine.form.Type;
import org.rungsmith.modicon.internal.blocks.Timers;
import org.rungsmith.modicon.internal.objects.BlockType;

/**
 * The usual work of a %TM, with no branch on its input: it is a TON with a preset, and keeps no
 * time.
 */
final class QuickTimer {
  private static final BlockType BLOCK = BlockType.of("TM");
  private static final Expression.Variable ON = variable("on");
  private static final Expression.Variable STEADY = variable("steady");
  private static final Expression.Variable RISES = variable("rises");
  private static final Expression.Variable OTHERS = variable("others");

  private final int at;
  private final List<Statement> reads = new ArrayList<>();
  private final List<Statement> writes = new ArrayList<>();

  private QuickTimer(int at) {
    this.at = at;
  }

  /** The general statement does all else. */
  static Statement run(int at, Statement general) {
    return new QuickTimer(at).run(general);
  }

  private Statement run(Statement general) {
    int pin = at + BLOCK.pin("IN");
    Expression preset = cell(Storage.WORD, "P").load();
    reads.add(ON.assign(Cell.bitAt(pin, 0).load().to(Type.INT)));
    reads.add(
        STEADY.assign(
            Cell.bitAt(pin, 0)
                .load()
                .apply(Operator.XOR, Cell.bitAt(pin, 1).load())
                .to(Type.INT)
                .plus(-1)));
    reads.add(
        RISES.assign(
            Expression.of(0)
                .apply(Operator.SUBTRACT, ON)
                .and(STEADY.apply(Operator.XOR, Expression.of(-1)))));
    reads.add(
        OTHERS.assign(
            cell(Storage.WORD, "TYPE")
                .load()
                .or(cell(Storage.BYTE, "RETENTIVE").load())
                .or(preset.plus(-1).shiftRight(Integer.SIZE - 1))));
    change(cell(Storage.BYTE, "Q"), old -> old.and(STEADY));
    change(cell(Storage.WORD, "V"), old -> old.and(STEADY));
    change(
        cell(Storage.BYTE, "RUNNING"),
        old -> old.and(STEADY).or(RISES.and(Expression.of(Timers.JUST_STARTED))));
    change(
        cell(Storage.WORD, "TARGET"),
        old -> old.apply(Operator.XOR, preset).and(RISES).apply(Operator.XOR, old));
    writes.add(Cell.at(Storage.BYTE, pin).store(ON.apply(Operator.MULTIPLY, Expression.of(3))));
    reads.add(
        new Statement.If(OTHERS.is(Relation.EQUAL, Expression.of(0)), writes, List.of(general)));
    return Statement.all(reads.toArray(Statement[]::new));
  }

  private void change(Cell cell, UnaryOperator<Expression> change) {
    Expression.Variable fresh = variable("fresh" + writes.size());
    reads.add(fresh.assign(change.apply(cell.load())));
    writes.add(cell.store(fresh));
  }

  private Cell cell(Storage storage, String member) {
    return Cell.at(storage, at + BLOCK.offset(member));
  }

  private static Expression.Variable variable(String name) {
    return new Expression.Variable(Type.INT, name);
  }
}
