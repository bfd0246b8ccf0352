// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rungsmith.engine.form.Expression.Variable;
import org.rungsmith.engine.form.Type;

/** Gives the variables of one segment their JVM slots. */
final class Locals {
  private final MethodVisitor code;
  private final List<Variable> variables;
  private final int carried;

  Locals(MethodVisitor code, List<Variable> carried) {
    this.code = code;
    this.variables = new ArrayList<>(carried);
    this.carried = carried.size();
  }

  void load(Variable variable) {
    if (!variables.contains(variable)) {
      throw new IllegalArgumentException(variable + " is read before this step sets it");
    }
    code.visitVarInsn(ExpressionCompiler.opcode(variable.type(), Opcodes.ILOAD), slot(variable));
  }

  void store(Variable variable) {
    if (!variables.contains(variable)) {
      variables.add(variable);
    }
    code.visitVarInsn(ExpressionCompiler.opcode(variable.type(), Opcodes.ISTORE), slot(variable));
  }

  /** Frees the slots of the variables that are not carried. */
  void endStep() {
    variables.subList(carried, variables.size()).clear();
  }

  private int slot(Variable variable) {
    int slot = 0;
    for (Variable earlier : variables.subList(0, variables.indexOf(variable))) {
      slot += earlier.type() == Type.LONG ? 2 : 1;
    }
    return slot;
  }
}
