// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.s7200.internal.instructions.Instruction;
import org.rungsmith.s7200.internal.instructions.InstructionTable;

/** Whole groups of instructions against plain models, on edge values and seeded random ones. */
class InstructionPropertyTest {
  private static final Map<Character, Integer> BITS =
      Map.of('B', 8, 'W', 16, 'I', 16, 'D', 32, 'R', 32);
  private static final Map<Integer, String> AREA = Map.of(8, "VB", 16, "VW", 32, "VD");
  private static final int ROUNDS = 150;

  private final Random random = new Random(200);
  private final StringBuilder statements = new StringBuilder();
  @TempDir Path folder;

  static Stream<String> compares() {
    return mnemonics("(LD|A|O)[BWDR][<=>]+", 72);
  }

  static Stream<String> arithmetic() {
    return mnemonics("[-+*/][ID]", 8);
  }

  static Stream<String> logic() {
    return mnemonics("(AND|OR|XOR)[BWD]", 9);
  }

  static Stream<String> shifts() {
    return mnemonics("[SR][LR][BWD]", 12);
  }

  @ParameterizedTest
  @MethodSource("compares")
  void compares(String mnemonic) throws IOException {
    String relation = mnemonic.replaceAll("\\w", "");
    char type = mnemonic.charAt(mnemonic.length() - relation.length() - 1);
    int bits = BITS.get(type);
    for (int round = 0; round < ROUNDS; round++) {
      long left = value(bits);
      long right = random.nextInt(3) == 0 ? left : value(bits);
      int order = type == 'R' ? Float.compare(left, right) : Long.compare(left, right);
      boolean holds = relation.contains(List.of("<", "=", ">").get(Integer.signum(order) + 1));
      boolean before = random.nextBoolean();
      boolean result =
          mnemonic.startsWith("A") ? before && holds : holds || before && mnemonic.startsWith("O");
      String point = type == 'R' ? ".0" : "";
      add(
          "set M0.0 %d|set X0 %s|set X4 %s|scan|expect Q0.0 %d",
          before ? 1 : 0, left + point, right + point, result ? 1 : 0);
    }
    verify(bits, "LD M0.0|" + mnemonic + " X0, X4|= Q0.0");
  }

  @ParameterizedTest
  @MethodSource("arithmetic")
  void calculates(String mnemonic) throws IOException {
    int bits = BITS.get(mnemonic.charAt(1));
    for (int round = 0; round < ROUNDS; round++) {
      long in = value(bits);
      long out = value(bits);
      add("set X0 %d|set X4 %d|scan", in, out);
      if (mnemonic.startsWith("/") && in == 0) {
        add("expect X4 %d|expect SM1.3 1|expect Q0.0 0", out);
        continue;
      }
      long exact =
          switch (mnemonic.charAt(0)) {
            case '+' -> out + in;
            case '-' -> out - in;
            case '*' -> out * in;
            default -> out / in;
          };
      if (BigInteger.valueOf(exact).bitLength() < bits) {
        add(
            "expect X4 %d|expect SMB1 %d|expect Q0.0 1",
            exact, (exact == 0 ? 1 : 0) + (exact < 0 ? 4 : 0));
      } else {
        add("expect X4 %d|expect SM1.1 1|expect Q0.0 0", out);
      }
    }
    verify(bits, "LD SM0.0|" + mnemonic + " X0, X4|AENO|= Q0.0");
  }

  @ParameterizedTest
  @MethodSource("logic")
  void combinesBits(String mnemonic) throws IOException {
    int bits = BITS.get(mnemonic.charAt(mnemonic.length() - 1));
    for (int round = 0; round < ROUNDS; round++) {
      long in = value(bits);
      long out = value(bits);
      long result = Map.of('A', in & out, 'O', in | out, 'X', in ^ out).get(mnemonic.charAt(0));
      add(
          "set X0 %d|set X4 %d|scan|expect X4 %d|expect SM1.0 %d",
          in, out, result, result == 0 ? 1 : 0);
    }
    verify(bits, "LD SM0.0|" + mnemonic + " X0, X4");
  }

  @ParameterizedTest
  @MethodSource("shifts")
  void shiftsAsIfBitByBit(String mnemonic) throws IOException {
    int bits = BITS.get(mnemonic.charAt(2));
    boolean rotates = mnemonic.startsWith("R");
    long mask = (1L << bits) - 1;
    long carry = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long value = value(bits) & mask;
      int count = random.nextInt(random.nextBoolean() ? bits + 2 : 256);
      add("set X0 %d|set VB4 %d|scan", value, count);
      for (int i = rotates ? count % bits : Math.min(count, bits); i > 0; i--) {
        carry = mnemonic.charAt(1) == 'L' ? value >> bits - 1 : value & 1;
        long incoming = rotates ? carry : 0;
        value =
            mnemonic.charAt(1) == 'L'
                ? (value << 1 | incoming) & mask
                : value >> 1 | incoming << bits - 1;
      }
      add("expect X0 %d|expect SM1.1 %d|expect SM1.0 %d", value, carry, value == 0 ? 1 : 0);
    }
    verify(bits, "LD SM0.0|" + mnemonic + " X0, VB4");
  }

  @Test
  void theLogicStackBehavesLikeAList() throws IOException {
    StringBuilder program = new StringBuilder("LD SM0.0");
    int inputs = random.nextInt(256);
    LinkedList<Integer> stack = new LinkedList<>(List.of(1));
    add("set MB0 %d|scan", inputs);
    for (int n = 0; n < 3000; n++) {
      program
          .append('|')
          .append(stackInstruction(stack, inputs))
          .append("|= V%d.%d".formatted(n / 8, n % 8));
      add("expect V%d.%d %d", n / 8, n % 8, stack.getFirst());
    }
    verify(8, program.toString());
  }

  private String stackInstruction(LinkedList<Integer> stack, int inputs) {
    int bit = random.nextInt(8);
    int input = inputs >> bit & 1;
    int level = random.nextInt(stack.size());
    List<String> choices = new ArrayList<>(List.of("A", "AN", "O", "ON", "NOT"));
    choices.addAll(stack.size() < 32 ? List.of("LD", "LDN", "LPS", "LDS") : List.of());
    choices.addAll(stack.size() > 1 ? List.of("ALD", "OLD", "LRD", "LPP") : List.of());
    String mnemonic = choices.get(random.nextInt(choices.size()));
    int contact = mnemonic.endsWith("N") ? 1 - input : input;
    stack.push(
        switch (mnemonic) {
          case "LD", "LDN" -> contact;
          case "A", "AN" -> stack.pop() & contact;
          case "O", "ON" -> stack.pop() | contact;
          case "NOT" -> 1 - stack.pop();
          case "LPS" -> stack.getFirst();
          case "LDS" -> stack.get(level);
          case "ALD" -> stack.pop() & stack.pop();
          case "OLD" -> stack.pop() | stack.pop();
          case "LRD" -> stack.pop() & 0 | stack.getFirst();
          default -> stack.pop() & 0 | stack.pop();
        });
    return mnemonic
        + (mnemonic.matches("(LD|A|O)N?") ? " M0." + bit : "")
        + (mnemonic.equals("LDS") ? " " + level : "");
  }

  private static Stream<String> mnemonics(String pattern, int count) {
    List<String> found =
        InstructionTable.all().stream()
            .map(Instruction::mnemonic)
            .filter(mnemonic -> mnemonic.matches(pattern))
            .toList();
    assertEquals(count, found.size());
    return found.stream();
  }

  /** Bytes are unsigned, the rest signed. */
  private long value(int bits) {
    long[] edges = {0, 1, -1, 1L << bits - 1, (1L << bits - 1) - 1};
    long raw =
        random.nextInt(3) == 0
            ? edges[random.nextInt(edges.length)]
            : random.nextLong() >> 64 - 1 - random.nextInt(bits);
    return bits == 8 ? raw & 0xFF : raw << 64 - bits >> 64 - bits;
  }

  private void add(String format, Object... arguments) {
    statements.append(String.format(Locale.ROOT, format, arguments)).append('|');
  }

  /** X0 and X4 stand for operands of the size under test. */
  private void verify(int bits, String program) throws IOException {
    UnaryOperator<String> sized = text -> text.replaceAll("\\bX([04])", AREA.get(bits) + "$1");
    assertEquals(
        "PASS",
        Fixtures.run(folder, "ST40", sized.apply(program), sized.apply(statements.toString())));
  }
}
