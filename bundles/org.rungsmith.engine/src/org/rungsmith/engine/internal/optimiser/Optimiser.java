// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.optimiser;

import java.util.ArrayList;
import java.util.List;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Routine;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Step;

/**
 * Memory is the same at the end of the routine, and wherever an intrinsic could see it. Each action
 * stays, for the watchdog to count.
 */
public final class Optimiser {
  private Optimiser() {}

  /** The result has no probes. */
  public static Routine optimise(Routine routine) {
    List<Step> steps =
        routine.steps().stream()
            .filter(step -> !(step instanceof Step.Probe))
            .map(
                step ->
                    step instanceof Step.Action action
                        ? new Step.Action(action.origin(), ungrouped(action.statements()))
                        : step)
            .toList();
    Routine boxed =
        Speculation.apply(
            DeadBits.apply(Deferral.apply(new Routine(routine.name(), routine.carried(), steps))));
    return DeadBits.apply(Promotion.apply(boxed));
  }

  private static List<Statement> ungrouped(List<Statement> statements) {
    List<Statement> result = new ArrayList<>();
    for (Statement statement : statements) {
      if (!(statement instanceof Statement.If choice)) {
        result.add(statement);
      } else if (choice.condition().equals(Expression.TRUE)) {
        result.addAll(ungrouped(choice.then()));
      } else {
        result.add(
            new Statement.If(
                choice.condition(), ungrouped(choice.then()), ungrouped(choice.otherwise())));
      }
    }
    return result;
  }
}
