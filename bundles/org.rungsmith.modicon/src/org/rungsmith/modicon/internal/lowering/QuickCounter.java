// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal.lowering;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.rungsmith.engine.form.Cell;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Operator;
import org.rungsmith.engine.form.Relation;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Storage;
import org.rungsmith.engine.form.Type;
import org.rungsmith.modicon.internal.objects.BlockType;
import org.rungsmith.modicon.internal.objects.Item;

/**
 * The usual work of a %C, with no branch on its inputs: it counts up or is reset, and is far from
 * wrapping.
 */
final class QuickCounter {
  private static final BlockType BLOCK = BlockType.of("C");
  private static final Expression.Variable UP = new Expression.Variable(Type.BOOL, "up");
  private static final Expression.Variable RUNS = new Expression.Variable(Type.INT, "runs");
  private static final Expression.Variable VALUE = new Expression.Variable(Type.INT, "value");
  private static final Expression.Variable EDGE = new Expression.Variable(Type.INT, "edge");
  private static final Expression.Variable OTHERS = new Expression.Variable(Type.INT, "others");
  private static final int HIGHEST = 9999;

  /** The bytes of CD, E and F in the double word that starts at CD. */
  private static final int DOWN_AND_WRAPS =
      IntStream.of(BLOCK.pin("CD"), BLOCK.offset("E"), BLOCK.offset("F"))
          .map(
              offset ->
                  0xFF << Byte.SIZE * Objects.checkIndex(offset - BLOCK.pin("CD"), Integer.BYTES))
          .sum();

  private QuickCounter() {}

  static boolean isReset(Item item) {
    return item.kind().equals("C") && item.offset() == item.owner().offset() + BLOCK.pin("R");
  }

  /** The general statement does all else. */
  static Statement run(int at, Statement general) {
    int up = at + BLOCK.pin("CU");
    Cell value = Cell.at(Storage.WORD, at + BLOCK.offset("V"));
    Expression others =
        Cell.at(Storage.BYTE, at + BLOCK.pin("S"))
            .load()
            .or(
                Cell.at(Storage.DWORD, at + BLOCK.pin("CD"))
                    .load()
                    .and(Expression.of(DOWN_AND_WRAPS)));
    Expression difference =
        VALUE
            .apply(Operator.XOR, Cell.at(Storage.WORD, at + BLOCK.offset("P")).load())
            .and(Expression.of(0xFFFF));
    return Statement.all(
        VALUE.assign(value.load()),
        UP.assign(Cell.bitAt(up, 0).load()),
        EDGE.assign(UP.and(Cell.bitAt(up, 1).load().not()).to(Type.INT)),
        RUNS.assign(Cell.bitAt(at + BLOCK.pin("R"), 0).load().to(Type.INT).plus(-1)),
        OTHERS.assign(
            others.or(
                VALUE
                    .or(Expression.of(HIGHEST - 1).apply(Operator.SUBTRACT, VALUE))
                    .shiftRight(Integer.SIZE - 1))),
        new Statement.If(
            OTHERS.is(Relation.EQUAL, Expression.of(0)),
            List.of(
                VALUE.assign(VALUE.apply(Operator.ADD, EDGE).and(RUNS)),
                Cell.at(Storage.BYTE, at + BLOCK.offset("D"))
                    .store(difference.plus(-1).and(RUNS).shiftRight(Integer.SIZE - 1)),
                value.store(VALUE),
                Cell.at(Storage.BYTE, up)
                    .store(UP.to(Type.INT).apply(Operator.MULTIPLY, Expression.of(3)))),
            List.of(general)));
  }
}
