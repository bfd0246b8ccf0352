// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Step;
import org.rungsmith.model.source.Place;

/** The steps of a routine while it is being built. */
final class StepList {
  private final List<Step> steps = new ArrayList<>();
  private int labels;

  void add(Place place, Statement... statements) {
    add(place, List.of(statements));
  }

  void add(Place place, List<Statement> statements) {
    steps.add(new Step.Action(place.file().getFileName() + ":" + place.line(), statements));
  }

  void add(Step step) {
    steps.add(step);
  }

  String newLabel() {
    return "skip" + labels++;
  }

  void label(String name) {
    steps.add(new Step.Label(name));
  }

  List<Step> steps() {
    return steps;
  }
}
