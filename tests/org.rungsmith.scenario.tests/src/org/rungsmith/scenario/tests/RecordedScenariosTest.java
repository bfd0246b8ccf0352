// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.debug.Debugger;
import org.rungsmith.runtime.debug.Trace;
import org.rungsmith.scenario.ScenarioRunner;

/** Whatever a scenario of this repository has seen in a scan, a replay of that scan shows too. */
class RecordedScenariosTest {
  private static final int SAMPLES = 6;

  static List<Path> scenarios() throws ProblemException {
    return Fixtures.scenarios("examples", "tests/conformance");
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void replaysAsItRan(Path scenario) throws Exception {
    List<ScenarioRunner.Recorded> runs = new ArrayList<>();
    Trace trace =
        new ScenarioRunner(Fixtures.projects(), Fixtures.connections())
            .record(scenario, runs::add)
            .trace();
    for (ScenarioRunner.Recorded run : runs) {
      try (Connection connection = run.connection()) {
        Debugger debugger = connection.instruments().debugger();
        long last = debugger.timeline().last();
        // The last scan is the present, which is no replay.
        for (long scan :
            LongStream.range(0, last < 1 ? 0 : SAMPLES)
                .map(i -> (last - 1) * i / (SAMPLES - 1))
                .distinct()
                .toArray()) {
          debugger.seek(scan);
          long time = debugger.timeline().suspension().orElseThrow().time().toNanos();
          for (Trace.Row row :
              trace.rows().stream()
                  .filter(one -> one.time() <= time)
                  .reduce((earlier, later) -> later)
                  .stream()
                  .toList()) {
            assertArrayEquals(
                row.values(),
                connection.read(trace.addresses()),
                "scan "
                    + scan
                    + " of "
                    + trace.signals().stream().map(Trace.Signal::name).toList());
          }
        }
      }
    }
  }
}
