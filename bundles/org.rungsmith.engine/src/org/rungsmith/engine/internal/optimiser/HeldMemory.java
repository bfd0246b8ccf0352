// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.optimiser;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.rungsmith.engine.form.Cell;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Storage;
import org.rungsmith.engine.form.Type;

/**
 * The cells that a {@link Region} has in variables, and the bits that it has yet to write. All have
 * fixed places. Writing late also helps the processor, which stalls when it reads beside a byte
 * that it has just written.
 */
final class HeldMemory {
  /**
   * More would only be spilt to the stack. Whole bytes are cheap to keep, and their neighbours are
   * read soon.
   */
  private static final int MOST_UNWRITTEN = 3;

  private static final int MOST_WHOLE_BYTES = 12;

  private static final int WHOLE_BYTE = 0xFF;

  /** The value has those bits, and 0 in the others. It was stored as a byte, or bit by bit. */
  private record Unwritten(int bits, Expression value, boolean isStored) {}

  private final UnaryOperator<Expression> keep;
  private final Consumer<Statement> emit;
  private final Map<Cell, Expression> held = new HashMap<>();

  /** By their bytes, the least recently changed first. */
  private final Map<Cell, Unwritten> unwritten = new LinkedHashMap<>();

  HeldMemory(UnaryOperator<Expression> keep, Consumer<Statement> emit) {
    this.keep = keep;
    this.emit = emit;
  }

  Expression load(Cell cell) {
    if (cell.storage() != Storage.BIT) {
      writeBack(cell);
      return asInMemory(cell);
    }
    Unwritten changed = unwritten.get(byteOf(cell));
    return (changed != null && (changed.bits() >> cell.bit() & 1) != 0
            ? changed.value()
            : asInMemory(byteOf(cell)))
        .shiftRight(cell.bit())
        .to(Type.BOOL);
  }

  /** The value has it in the same bit as the cell. */
  void storeBit(Cell cell, Expression value) {
    int bit = 1 << cell.bit();
    Unwritten before = unwritten.get(byteOf(cell));
    Expression own = value.and(Expression.of(bit));
    if (before == null) {
      put(cell, bit, own, false);
    } else {
      put(
          cell,
          before.bits() | bit,
          own.or(
              (before.bits() & bit) == 0
                  ? before.value()
                  : before.value().and(Expression.of(~bit))),
          false);
    }
  }

  void storeByte(Cell cell, Expression value) {
    put(cell, WHOLE_BYTE, value, true);
  }

  /** Before something reads the cell in memory. */
  void writeBack(Cell cell) {
    for (Cell whole : List.copyOf(unwritten.keySet())) {
      if (Trees.mayOverlap(whole, cell)) {
        Unwritten changed = Objects.requireNonNull(unwritten.remove(whole));
        Expression value =
            changed.bits() == WHOLE_BYTE
                ? changed.value()
                : keep.apply(merged(asInMemory(whole), changed));
        emit.accept(whole.store(value));
        held.keySet().removeIf(other -> Trees.mayOverlap(other, whole));
        // Only its bits are read, so what stands above them does not matter.
        held.put(whole, value);
      }
    }
  }

  /** Leaves it to the caller to write what is due in a byte, and to release that. */
  Optional<Statement> takeWrite(Cell cell) {
    Cell whole = byteOf(cell);
    return Optional.ofNullable(unwritten.remove(whole))
        .map(changed -> whole.store(merged(whole.load(), changed)));
  }

  /** Before something writes it there. */
  void release(Cell cell) {
    writeBack(cell);
    held.keySet().removeIf(other -> Trees.mayOverlap(other, cell));
  }

  void releaseAll() {
    List.copyOf(unwritten.keySet()).forEach(this::writeBack);
    held.clear();
  }

  /** With variables in place of the loads that they hold. Those must have been written back. */
  Expression substitute(Expression value) {
    return value instanceof Expression.Load load
        ? held.getOrDefault(load.cell(), value)
        : Trees.map(value, this::substitute);
  }

  private void put(Cell cell, int bits, Expression value, boolean stored) {
    unwritten.remove(byteOf(cell));
    unwritten.put(byteOf(cell), new Unwritten(bits, keep.apply(value), stored));
    List<Cell> alike =
        unwritten.entrySet().stream()
            .filter(entry -> entry.getValue().isStored() == stored)
            .map(Map.Entry::getKey)
            .toList();
    if (alike.size() > (stored ? MOST_WHOLE_BYTES : MOST_UNWRITTEN)) {
      writeBack(alike.get(0));
    }
  }

  private static Expression merged(Expression old, Unwritten changed) {
    return old.and(Expression.of(~changed.bits())).or(changed.value());
  }

  private Expression asInMemory(Cell cell) {
    return held.computeIfAbsent(cell, any -> keep.apply(cell.load()));
  }

  private static Cell byteOf(Cell cell) {
    return new Cell(Storage.BITS, cell.offset(), 0);
  }
}
