// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.bytecode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rungsmith.engine.form.Expression.Variable;
import org.rungsmith.engine.form.Type;

/** Gives the variables of one segment their JVM slots. */
final class Locals {
  private final MethodVisitor code;
  private final Map<Variable, Integer> slots = new HashMap<>();
  private final int carriedSlots;
  private int nextSlot;

  Locals(MethodVisitor code, List<Variable> carried) {
    this.code = code;
    carried.forEach(this::slotFor);
    carriedSlots = nextSlot;
  }

  void load(Variable variable) {
    if (!slots.containsKey(variable)) {
      throw new IllegalArgumentException(variable + " is read before this step sets it");
    }
    code.visitVarInsn(ExpressionCompiler.opcode(variable.type(), Opcodes.ILOAD), slotFor(variable));
  }

  void store(Variable variable) {
    code.visitVarInsn(
        ExpressionCompiler.opcode(variable.type(), Opcodes.ISTORE), slotFor(variable));
  }

  /** Frees the slots of the variables that are not carried. */
  void endStep() {
    if (nextSlot > carriedSlots) {
      slots.values().removeIf(slot -> slot >= carriedSlots);
      nextSlot = carriedSlots;
    }
  }

  private int slotFor(Variable variable) {
    return slots.computeIfAbsent(
        variable,
        any -> {
          int slot = nextSlot;
          nextSlot += variable.type() == Type.LONG ? 2 : 1;
          return slot;
        });
  }
}
