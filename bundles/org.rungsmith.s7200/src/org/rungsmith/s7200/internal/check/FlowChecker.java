// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.rungsmith.model.source.Place;
import org.rungsmith.s7200.internal.Messages;
import org.rungsmith.s7200.internal.instructions.Instruction;

/** Checks that the labels and loops of one block pair up. */
final class FlowChecker {
  private static final int DEEPEST_LOOP = 8;

  private final Findings findings;
  private final Set<Integer> labels = new HashSet<>();
  private final List<CheckedInstruction> jumps = new ArrayList<>();
  private final Deque<Place> openLoops = new ArrayDeque<>();

  FlowChecker(Findings findings) {
    this.findings = findings;
  }

  /** Loops go by mnemonic alone, so that a FOR with a wrong operand still has its NEXT. */
  void followLoop(Instruction instruction, Supplier<Place> place) {
    if (instruction.is("for")) {
      openLoops.push(place.get());
      if (openLoops.size() == DEEPEST_LOOP + 1) {
        findings.error(place.get(), Messages.text("loop.deep", DEEPEST_LOOP));
      }
    } else if (instruction.is("next") && openLoops.poll() == null) {
      findings.error(place.get(), Messages.text("loop.noFor"));
    }
  }

  void followJump(CheckedInstruction checked) {
    if (checked.instruction().is("jump")) {
      jumps.add(checked);
    } else if (checked.instruction().is("label") && !labels.add(checked.constant(0))) {
      findings.error(checked.place(), Messages.text("label.twice", checked.constant(0)));
    }
  }

  void finish() {
    openLoops.forEach(place -> findings.error(place, Messages.text("loop.noNext")));
    for (CheckedInstruction jump : jumps) {
      if (!labels.contains(jump.constant(0))) {
        findings.error(jump.place(), Messages.text("label.missing", jump.constant(0)));
      }
    }
  }
}
