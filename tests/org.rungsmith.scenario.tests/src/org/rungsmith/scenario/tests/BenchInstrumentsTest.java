// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rungsmith.fixtures.Fixtures.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.runtime.debug.Coverage;
import org.rungsmith.runtime.debug.Criterion;
import org.rungsmith.runtime.debug.Trace;
import org.rungsmith.runtime.debug.TraceFiles;
import org.rungsmith.scenario.Outcome;
import org.rungsmith.scenario.ScenarioRecorder;
import org.rungsmith.scenario.ScenarioRunner;
import org.rungsmith.scenario.TimingText;

/** Plants, coverage, traces and recorded scenarios. */
class BenchInstrumentsTest {
  @TempDir Path folder;

  private Outcome run(String program, String statements) throws Exception {
    Fixtures.write(folder.resolve("main.awl"), program);
    return new ScenarioRunner(Fixtures.projects(), Fixtures.connections())
        .run(
            Fixtures.write(
                folder.resolve("case.scenario"), "program main.awl|cpu ST40|" + statements),
            EnumSet.allOf(ScenarioRunner.Extra.class));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "LD SM0.0|= Q0.0; plant delay from Q0.0 to I0.0 time 500ms|run 500ms|expect I0.0 0|run 2ms|expect I0.0 1",
        "LD SM0.0|MOVW 1000, VW0; plant lag from VW0 to VD4:real time 2s delay 1s gain 0.5 offset 20|run 1s|expect VD4 20.0|run 2s|expect VD4 336.06 within 0.2",
        "LD I0.0|O Q0.0|AN I0.1|= Q0.0; plant tank size 100 fill Q0.0 inflow 30 outflow 10 level VW0 low I0.0 high I0.1|never VW0 101|wait I0.1 1 within 5100ms|run 5s|expect VW0 50",
        "LDN I0.1|= Q0.0; PLANT axis size 500 start 100 forward Q0.0 speed 100 position VD0 high I0.1 margin 5|run 3900ms|expect Q0.0 1|run 1s|expect VD0 495"
      })
  void aPlantClosesTheLoop(String program, String statements) throws Exception {
    assertEquals(Optional.empty(), run(program, statements).failure());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "plant oven; there is no plant \"oven\"",
        "plant delay from Q0.0 to I0.0; this plant needs \"time\"",
        "plant delay from Q0.0 to I0.0 time 1s time 2s; \"time\" does not belong here",
        "plant tank size 0 inflow 1; the size must be above 0",
        "plant tank size big inflow 1; \"size\" takes a number"
      })
  void aWrongPlantIsExplained(String statement, String cause) throws Exception {
    assertContains(
        "line 3, " + cause, run("LD I0.0|= Q0.0", statement + "|expect Q0.0 0").failure());
  }

  @Test
  void aCancelledRunEndsWithinALongStatement() throws Exception {
    Fixtures.write(folder.resolve("main.awl"), "LD I0.0|= Q0.0");
    Path scenario =
        Fixtures.write(
            folder.resolve("case.scenario"), "program main.awl|cpu ST40|run 1000h|expect Q0.0 0");
    AtomicInteger looks = new AtomicInteger();
    ScenarioRunner runner =
        new ScenarioRunner(
            Fixtures.projects(), Fixtures.connections(), () -> looks.incrementAndGet() > 2);
    assertContains("line 3, the run was cancelled.", runner.run(scenario).failure());
  }

  @Test
  void coverageWantsEachContactBothWaysAndPowerInEachRung() throws Exception {
    Coverage coverage =
        run(
                "LD I0.0|AN I0.1|= Q0.0|Network 2|LDW> VW0, 5|EU|= Q0.1",
                "scan|set I0.0 1|scan|expect Q0.0 1")
            .coverage();
    assertEquals(
        List.of(new Coverage.Share(1, 2), new Coverage.Share(1, 3)),
        List.of(coverage.rungs(), coverage.contacts()));
    assertEquals(7, coverage.missedRungs().get(0).place().line());
    Coverage more =
        coverage.plus(
            run(
                    "LD I0.0|AN I0.1|= Q0.0|Network 2|LDW> VW0, 5|EU|= Q0.1",
                    "scan|set I0.1 1|set VW0 6|scan|expect Q0.1 1")
                .coverage());
    assertEquals(
        List.of(new Coverage.Share(2, 2), new Coverage.Share(3, 3)),
        List.of(more.rungs(), more.contacts()));
  }

  @Test
  void aTraceIsExactToTheScan() throws Exception {
    Trace trace =
        run("LD I0.0|EU|= Q0.0|DECW VW0", "scan 2|set I0.0 1|scan 3|expect VW0 -1|expect Q0.0 1")
            .trace();
    assertEquals(
        List.of(
            "      0.000s  0.002s  0.003s  until 0.004s",
            "I0.0  ________/‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾",
            "VW0   0       -1",
            "Q0.0  ________/‾‾‾‾‾‾‾\\_______"),
        TimingText.of(trace));
    TraceFiles.write(trace, folder.resolve("t.csv"));
    assertEquals(
        "seconds,I0.0,VW0,Q0.0\n0,0,0,0\n0.002,1,-1,1\n0.003,1,-1,0\n0.004,1,-1,0\n",
        Files.readString(folder.resolve("t.csv")));
    TraceFiles.write(trace, folder.resolve("t.vcd"));
    assertContains("$var wire 16 s1 VW0 $end", Files.readString(folder.resolve("t.vcd")));
    assertContains(
        "#2000000\n1s0\nb1111111111111111 s1\n1s2\n#3000000\n0s2\n#4000000\n",
        Files.readString(folder.resolve("t.vcd")));
    assertEquals(
        OptionalLong.of(2_000_000),
        trace.trigger(new Criterion(trace.addresses().get(1), Criterion.Sign.BELOW, 0), -1));
  }

  @Test
  void whatIsDoneAtTheTerminalsBecomesAScenarioThatPassesAndCatchesAChange() throws Exception {
    try (Rig rig = new Rig(folder, "ST40", "LD I0.0|TON T37, 5|Network 2|LD T37|= Q0.0")) {
      ScenarioRecorder recorder =
          new ScenarioRecorder(
              rig.project().addresses().terminals().stream()
                  .filter(terminal -> terminal.device().isPresent())
                  .toList());
      rig.connection().instruments().start(recorder.trace());
      rig.scan(100);
      rig.set("I0.0", 1).scan(700);
      rig.set("I0.0", 0).scan(100);
      Path scenario = Fixtures.write(folder.resolve("tests/recorded.scenario"), recorder.text());
      assertContains(
          "run 100ms\nset I0.0 1\nrun 700ms\nexpect Q0.0 1\nset I0.0 0\n", recorder.text());
      assertEquals("PASS", Fixtures.run(scenario));
      Fixtures.write(rig.file(), "LD I0.0|TON T37, 9|Network 2|LD T37|= Q0.0");
      assertContains("expected Q0.0 = 1", Fixtures.run(scenario));
    }
  }
}
