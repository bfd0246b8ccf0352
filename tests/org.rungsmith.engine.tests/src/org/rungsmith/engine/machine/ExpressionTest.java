// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rungsmith.engine.form.Cell;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Operator;
import org.rungsmith.engine.form.Relation;
import org.rungsmith.engine.form.Routine;
import org.rungsmith.engine.form.Storage;
import org.rungsmith.engine.form.Type;

/** Compiled expressions against the same operations in Java. */
class ExpressionTest {
  private static final float[] REALS = {
    0f, -0f, 1.5f, -2f, Float.MAX_VALUE, Float.NEGATIVE_INFINITY, Float.NaN
  };

  /** An integer expression, and what it must come to. */
  private record Sample(Expression expression, int value) {}

  @Test
  void randomIntegerExpressionsAgreeWithJava() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      byte[] content = new byte[TestMachine.MEMORY_BYTES];
      random.nextBytes(content);
      Sample sample = sample(random, ByteBuffer.wrap(content), 4);
      assertEquals(sample.value(), evaluate(sample.expression(), content), sample.toString());
    }
  }

  @ParameterizedTest
  @EnumSource(Relation.class)
  void realsCompareAsInJava(Relation relation) {
    for (float left : REALS) {
      for (float right : REALS) {
        Expression comparison = Expression.of(left).is(relation, Expression.of(right));
        assertEquals(
            holds(relation, left, right),
            evaluate(comparison.to(Type.INT), new byte[0]),
            comparison.toString());
      }
    }
  }

  @Test
  void storingABitLeavesItsNeighbours() {
    Machine machine =
        TestMachine.running(
            new Routine(
                "main",
                List.of(),
                List.of(
                    TestMachine.step(
                        Cell.bitAt(0, 7).store(Expression.FALSE),
                        Cell.bitAt(0, 1).store(Expression.TRUE)))));
    machine.memory().setByte(0, 0b1010_0101);
    machine.scan();
    assertEquals(0b0010_0111, machine.memory().byteAt(0));
  }

  private static int evaluate(Expression expression, byte[] content) {
    Machine machine =
        TestMachine.running(
            new Routine(
                "main",
                List.of(),
                List.of(TestMachine.step(Cell.at(Storage.DWORD, 0).store(expression)))));
    System.arraycopy(content, 0, machine.memory().bytes(), 0, content.length);
    machine.scan();
    return machine.memory().dword(0);
  }

  private static Sample sample(Random random, ByteBuffer memory, int depth) {
    if (depth == 0) {
      return leaf(random, memory);
    }
    Sample left = sample(random, memory, depth - 1);
    Sample right = sample(random, memory, random.nextInt(depth));
    if (random.nextInt(5) == 0) {
      Relation relation = Relation.values()[random.nextInt(Relation.values().length)];
      Type type = random.nextBoolean() ? Type.INT : Type.LONG;
      return new Sample(
          left.expression().to(type).is(relation, right.expression().to(type)).to(Type.INT),
          holds(relation, left.value(), right.value()));
    }
    Operator operator =
        right.value() == 0
            ? Operator.ADD
            : Operator.values()[random.nextInt(Operator.values().length)];
    return new Sample(
        left.expression().apply(operator, right.expression()),
        apply(operator, left.value(), right.value()));
  }

  private static Sample leaf(Random random, ByteBuffer memory) {
    int offset = random.nextInt(memory.capacity() - 3);
    int bit = random.nextInt(8);
    int constant = random.nextInt() >> random.nextInt(32);
    return switch (random.nextInt(5)) {
      case 0 ->
          new Sample(Cell.bitAt(offset, bit).load().to(Type.INT), memory.get(offset) >> bit & 1);
      case 1 -> new Sample(Cell.at(Storage.BYTE, offset).load(), memory.get(offset) & 0xFF);
      case 2 -> new Sample(Cell.at(Storage.WORD, offset).load(), memory.getShort(offset));
      case 3 -> new Sample(Cell.at(Storage.DWORD, offset).load(), memory.getInt(offset));
      default -> new Sample(Expression.of(constant), constant);
    };
  }

  private static int apply(Operator operator, int left, int right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case REMAINDER -> left % right;
      case AND -> left & right;
      case OR -> left | right;
      case XOR -> left ^ right;
      case SHIFT_LEFT -> left << right;
      case SHIFT_RIGHT -> left >>> right;
      case SHIFT_RIGHT_SIGNED -> left >> right;
      case MINIMUM -> Math.min(left, right);
    };
  }

  private static int holds(Relation relation, double left, double right) {
    boolean holds =
        switch (relation) {
          case EQUAL -> left == right;
          case NOT_EQUAL -> left != right;
          case LESS -> left < right;
          case LESS_OR_EQUAL -> left <= right;
          case GREATER -> left > right;
          case GREATER_OR_EQUAL -> left >= right;
        };
    return holds ? 1 : 0;
  }
}
