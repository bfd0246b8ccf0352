// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.lowering;

import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rungsmith.engine.form.Cell;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Program;
import org.rungsmith.engine.form.Routine;
import org.rungsmith.engine.form.Step;
import org.rungsmith.model.source.Place;
import org.rungsmith.s7200.internal.addresses.CpuLimits;
import org.rungsmith.s7200.internal.check.CheckedInstruction;
import org.rungsmith.s7200.internal.check.CheckedProgram;
import org.rungsmith.s7200.internal.cpu.Layout;
import org.rungsmith.s7200.internal.cpu.S7Image;

/** Lowers the blocks of a program, and keeps what their instructions share. */
public final class ProgramLowering {
  private final List<String> origins = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Deque<Site> openLoops = new ArrayDeque<>();
  private int edges;

  private ProgramLowering() {}

  /** The program must have no errors. */
  public static S7Image lower(CheckedProgram checked, CpuLimits limits) {
    ProgramLowering lowering = new ProgramLowering();
    List<Routine> routines = checked.blocks().stream().map(lowering::routine).toList();
    return new S7Image(
        new Program(Layout.totalBytes(limits), ByteOrder.BIG_ENDIAN, routines),
        limits,
        List.copyOf(lowering.origins),
        checked.report().problems());
  }

  private Routine routine(CheckedProgram.CheckedBlock block) {
    steps.clear();
    add(
        new Step.Action(
            origin(block.header().place()),
            List.of(LogicStack.LEVELS.assign(Expression.of(1)), Site.SUCCEED)));
    for (CheckedInstruction instruction : block.instructions()) {
      origins.add(origin(instruction.place()));
      Operations.lower(new Site(instruction, origins.size() - 1, this));
    }
    return new Routine(
        block.header().id().toString(), List.of(LogicStack.LEVELS, LogicStack.ENO), steps);
  }

  private static String origin(Place place) {
    return place.file().getFileName() + ":" + place.line();
  }

  void add(Step step) {
    steps.add(step);
  }

  String originOf(int instruction) {
    return origins.get(instruction);
  }

  Cell newEdgeMemory() {
    return Cell.bitAt(Layout.EDGES + edges++, 0);
  }

  void openLoop(Site start) {
    openLoops.push(start);
  }

  Site closeLoop() {
    return openLoops.pop();
  }
}
