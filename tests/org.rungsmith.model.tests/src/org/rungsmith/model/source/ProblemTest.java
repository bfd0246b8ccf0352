// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProblemTest {
  @Test
  void quotedJunkIsMadeShortAndPrintable() {
    String message =
        Problem.error(
                Place.of(Path.of("a")), "\u001B[31m" + "x".repeat(100_000) + " is wrong. Mend it.")
            .message();
    assertTrue(
        message.length() < 1000 && message.startsWith("?[31mx") && message.endsWith("Mend it."),
        message);
  }

  @Test
  void aFaultySymbolTableComesBeforeWhatFollowsFromIt() {
    Problem cause = Problem.error(Place.of(Path.of("p/symbols.csv")), "cause");
    Problem effect = Problem.error(Place.of(Path.of("p/program/main.awl")), "effect");
    assertEquals(
        List.of(cause, effect), Stream.of(effect, cause).sorted(Problem.READING_ORDER).toList());
  }
}
