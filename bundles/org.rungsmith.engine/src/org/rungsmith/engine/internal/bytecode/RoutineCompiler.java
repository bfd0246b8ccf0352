// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Expression.Variable;
import org.rungsmith.engine.form.Routine;
import org.rungsmith.engine.form.Step;

/**
 * Splits a routine into segments, each a method small enough for the JIT, and writes the method
 * that chains them.
 *
 * <p>Every label starts a segment. A segment returns what comes next: the following segment, a
 * label, or the end. Carried variables cross from one segment to the next in static fields; nothing
 * runs in between, so recursion cannot disturb them.
 */
final class RoutineCompiler {
  static final int NEXT_SEGMENT = 0;
  static final int END_OF_ROUTINE = -1;

  /** Far below the 8,000 bytes that the JIT refuses, to leave it room for inlining. */
  private static final int SEGMENT_BYTES = 1500;

  private final GeneratedClass generated;
  private final Routine routine;
  private final String methodName;
  private final Map<String, Integer> labelNumbers = new HashMap<>();
  private final List<Integer> segmentOfLabel = new ArrayList<>();
  private int segments;

  RoutineCompiler(GeneratedClass generated, Routine routine) {
    this.generated = generated;
    this.routine = routine;
    methodName = generated.methodName(routine.name());
    for (Step step : routine.steps()) {
      if (step instanceof Step.Label label
          && labelNumbers.put(label.name(), labelNumbers.size() + 1) != null) {
        throw new IllegalArgumentException(
            "label " + label.name() + " stands twice in " + routine.name());
      }
    }
  }

  void compile() {
    for (Variable variable : routine.carried()) {
      generated.addField(fieldName(variable), ExpressionCompiler.descriptor(variable.type()));
    }
    SegmentCompiler segment = nextSegment();
    for (Step step : routine.steps()) {

      if (step instanceof Step.Label || segment.size() > SEGMENT_BYTES) {
        segment.finish();
        segment = nextSegment();
      }
      if (step instanceof Step.Action action) {
        segment.add(action);
      } else if (step instanceof Step.Probe probe) {
        segment.add(probe);
      } else {
        segmentOfLabel.add(segments - 1);
      }
    }
    segment.finish();
    chainSegments();
  }

  List<Variable> carried() {
    return routine.carried();
  }

  void accessField(MethodVisitor code, int opcode, Variable variable) {
    code.visitFieldInsn(
        opcode,
        GeneratedClass.NAME,
        fieldName(variable),
        ExpressionCompiler.descriptor(variable.type()));
  }

  int labelNumber(String label) {
    if (!labelNumbers.containsKey(label)) {
      throw new IllegalArgumentException("no label " + label + " in " + routine.name());
    }
    return labelNumbers.get(label);
  }

  private String fieldName(Variable variable) {
    return methodName + "_variable" + routine.carried().indexOf(variable);
  }

  private SegmentCompiler nextSegment() {
    return new SegmentCompiler(
        generated,
        this,
        generated.method(GeneratedClass.PRIVATE_STATIC, segmentName(segments++), "()I"));
  }

  private String segmentName(int segment) {
    return methodName + "_segment" + segment;
  }

  private void chainSegments() {
    MethodVisitor code = generated.method(GeneratedClass.PRIVATE_STATIC, methodName, "()V");
    for (Variable variable : routine.carried()) {
      ExpressionCompiler.pushConstant(code, new Expression.Constant(variable.type(), 0));
      accessField(code, Opcodes.PUTSTATIC, variable);
    }
    if (generated.isProbed()) {
      generated.pushTracer(code);
      code.visitLdcInsn(routine.name());
      callTracer(code, "enter", "(Ljava/lang/String;)V");
    }
    Label[] starts = Stream.generate(Label::new).limit(segments).toArray(Label[]::new);
    Label dispatch = new Label();
    for (int i = 0; i < segments; i++) {
      code.visitLabel(starts[i]);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, GeneratedClass.NAME, segmentName(i), "()I", false);
      code.visitInsn(Opcodes.DUP);
      code.visitVarInsn(Opcodes.ISTORE, 0);
      code.visitJumpInsn(Opcodes.IFNE, dispatch);
    }
    code.visitLabel(dispatch);
    if (!segmentOfLabel.isEmpty()) {
      Label end = new Label();
      code.visitVarInsn(Opcodes.ILOAD, 0);
      code.visitTableSwitchInsn(
          1,
          segmentOfLabel.size(),
          end,
          segmentOfLabel.stream().map(segment -> starts[segment]).toArray(Label[]::new));
      code.visitLabel(end);
    }
    if (generated.isProbed()) {
      generated.pushTracer(code);
      callTracer(code, "leave", "()V");
    }
    code.visitInsn(Opcodes.RETURN);
    GeneratedClass.end(code);
  }

  private static void callTracer(MethodVisitor code, String method, String descriptor) {
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, Type.getInternalName(Tracer.class), method, descriptor, false);
  }
}
