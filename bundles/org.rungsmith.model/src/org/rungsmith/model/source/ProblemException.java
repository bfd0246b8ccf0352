// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.source;

import java.util.List;
import java.util.stream.Collectors;

/** Work on a user's files cannot go on, for reasons that the user can mend. */
public final class ProblemException extends Exception {
  private final transient List<Problem> problems;

  public ProblemException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public ProblemException(Place place, String message) {
    this(List.of(Problem.error(place, message)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
