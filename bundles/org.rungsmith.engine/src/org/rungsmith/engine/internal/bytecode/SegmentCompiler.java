// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.bytecode;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Expression.Variable;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Step;
import org.rungsmith.engine.machine.Watchdog;

/** Writes the statements of one segment: a run of steps that is entered only at its start. */
final class SegmentCompiler {
  private final GeneratedClass generated;
  private final RoutineCompiler routine;
  private final MethodVisitor code;
  private final Locals locals;
  private final ExpressionCompiler expressions;
  private int actions;
  private String origin = "";

  SegmentCompiler(GeneratedClass generated, RoutineCompiler routine, MethodVisitor code) {
    this.generated = generated;
    this.routine = routine;
    this.code = code;
    locals = new Locals(code, routine.carried());
    expressions = new ExpressionCompiler(generated, code, locals);
    for (Variable variable : routine.carried()) {
      routine.accessField(code, Opcodes.GETSTATIC, variable);
      locals.store(variable);
    }
  }

  /** Bytes of code so far. */
  int size() {
    Label here = new Label();
    code.visitLabel(here);
    return here.getOffset();
  }

  void add(Step.Action action) {
    actions++;
    origin = action.origin();
    action.statements().forEach(this::compile);
    locals.endStep();
  }

  /** The watchdog does not count it. */
  void add(Step.Probe probe) {
    compile(Probes.statementOf(probe));
    locals.endStep();
  }

  void finish() {
    leave(RoutineCompiler.NEXT_SEGMENT);
    GeneratedClass.end(code);
  }

  private void compile(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      expressions.push(assign.value());
      locals.store(assign.variable());
    } else if (statement instanceof Statement.Store store) {
      expressions.store(store.cell(), store.value());
    } else if (statement instanceof Statement.If choice) {
      choose(choice);
    } else if (statement instanceof Statement.Perform perform) {
      int words =
          Type.getType(expressions.invoke(perform.intrinsic(), perform.arguments())).getSize();
      code.visitInsn(new int[] {Opcodes.NOP, Opcodes.POP, Opcodes.POP2}[words]);
    } else if (statement instanceof Statement.Report report) {
      compile(report.reporter().perform(report.value()));
    } else if (statement instanceof Statement.Confined confined) {
      compile(confined.call());
    } else if (statement instanceof Statement.Call call) {
      generated.callRoutine(code, call.routine());
    } else if (statement instanceof Statement.Jump jump) {
      leave(routine.labelNumber(jump.label()));
    } else {
      leave(RoutineCompiler.END_OF_ROUTINE);
    }
  }

  private void choose(Statement.If choice) {
    if (choice.condition().equals(Expression.TRUE)) {
      choice.then().forEach(this::compile);
      return;
    }
    Label otherwise = new Label();
    Label end = new Label();
    expressions.jumpUnless(choice.condition(), otherwise);
    choice.then().forEach(this::compile);
    if (!choice.otherwise().isEmpty()) {
      code.visitJumpInsn(Opcodes.GOTO, end);
    }
    code.visitLabel(otherwise);
    choice.otherwise().forEach(this::compile);
    code.visitLabel(end);
  }

  private void leave(int next) {
    for (Variable variable : routine.carried()) {
      locals.load(variable);
      routine.accessField(code, Opcodes.PUTSTATIC, variable);
    }
    if (actions > 0) {
      generated.pushWatchdog(code);
      expressions.push(Expression.of(actions));
      code.visitLdcInsn(origin);
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL,
          Type.getInternalName(Watchdog.class),
          "spend",
          "(ILjava/lang/String;)V",
          false);
    }
    expressions.push(Expression.of(next));
    code.visitInsn(Opcodes.IRETURN);
  }
}
