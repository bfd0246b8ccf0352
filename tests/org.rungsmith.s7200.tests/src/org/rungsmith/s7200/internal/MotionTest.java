// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.family.ControlPanel;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.scenario.Bench;

/** Axes as the wizard sets them up. Their ramps are 10,000 pulses/s², from 1,000 pulses/s. */
class MotionTest {
  private static final String SPEEDS =
      "maxSpeed=11000|startSpeed=1000|acceleration=1000|deceleration=1000|";
  private static final String CONTROL =
      "Network 1|LD SM0.0|CALL AXIS0_CTRL, SM0.0, M10.0, MB11, MD12, MD16, M10.1|";
  private static final String GOTO =
      "Network 2|LD SM0.0|CALL AXIS0_GOTO, M0.0, VD0, VD4, VB8, M0.1, M1.0, MB2, VD12, VD16|R M0.0, 1|";
  private static final String RUN =
      "Network 2|LD SM0.0|CALL AXIS0_RUN, M0.0, VB0, M0.1, M1.0, MB2, MB3, MB4, VD12, VD16|R M0.0, 1|";
  private static final String SEEK =
      "Network 3|LD SM0.0|CALL AXIS0_RSEEK, M0.2, M1.2, MB5|R M0.2, 1|";
  private static final String BY = "set VB8 1|set VD4 6000|set M0.0 1|";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"'', 9500, 2000", "'', -9500, 2000", "'', 2400, 800", "jerk=100, 9600, 2100"})
  void aMoveTakesItsClosedFormTime(String answers, int distance, int millis) throws Exception {
    check(
        answers,
        GOTO,
        BY
            + "set VD0 "
            + distance
            + "|scan "
            + millis
            + "|expect M1.0 0|scan 2|expect M1.0 1|expect MB2 0|expect VD12 "
            + distance
            + "|expect SMD626 "
            + distance
            + "|expect SMB634 128");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      ''; set VB8 0; 22
      ''; set VB8 4; 134
      ''; set VD4 11001; 19
      phasing=pulse_only; set VD0 -5; 13
      stp=I0.3; set I0.3 1; 7
      lmt_p=I0.1|lmt_p.low=yes; set I0.1 0; 9
      lmt_n=I0.1; set I0.1 1|set VD0 -5; 8
      """)
  void aMoveThatCannotStartSaysWhy(String answers, String change, int error) throws Exception {
    check(
        answers,
        GOTO,
        BY
            + "set VD0 100|"
            + change
            + "|scan 2|expect M1.0 1|expect MB2 "
            + error
            + "|expect SMD636 0");
  }

  @ParameterizedTest
  @CsvSource({"brake, 6790, 30", "stop_at_once, 5040, 30"})
  void aLimitEndsAMove(String response, int position, int tolerance) throws Exception {
    check(
        "lmt_p=I0.1|lmt_p.response=" + response,
        GOTO,
        "plant switch from SMD636 to I0.1 low 5000|"
            + BY
            + "set VD0 50000|wait MB2 9 within 3s|expect VD12 "
            + position
            + " within "
            + tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "edge, positive, -2000",
    "edge, negative, -3000",
    "centre, positive, -2500",
    "outside, positive, -1400",
    "inside, positive, -2600"
  })
  void aSearchFindsItsPointFromEitherSide(String mode, String approach, int travel)
      throws Exception {
    for (String seek : List.of("negative", "positive")) {
      check(
          "rps=I0.0|zp=I0.2|lmt_p=I0.1|searchFast=3000|searchSlow=200|zeroPulses=2|offset=77|search="
              + mode
              + "|approach="
              + approach
              + "|seek="
              + seek,
          SEEK,
          "plant switch from SMD636 to I0.0 low -3000 high -2000|plant switch from SMD636 to I0.1 low 1000|plant switch from SMD636 to I0.2 low 100 high 110 every 300|set M0.2 1|wait M1.2 1 within 30s|expect MB5 0|expect SMD626 77|expect SMD636 "
              + travel
              + " within 3");
    }
  }

  @Test
  void aProfileRunsItsStepsAndCanBeAborted() throws Exception {
    check(
        "profiles=2|profile1.steps=2|profile1.position0=4000|profile1.speed0=4000|profile1.position1=3000|profile1.speed1=2000",
        RUN,
        "set VB0 1|set M0.0 1|run 800ms|expect MB3 1|expect MB4 0|expect VD16 4000|run 1s|expect MB4 1|expect VD16 2000|wait M1.0 1 within 1s|expect VD12 7000"
            + "|set VB0 2|set M0.0 1|scan 2|expect MB2 11|set VB0 0|set M0.0 1|run 500ms|set M0.1 1|wait M1.0 1 within 1s|expect MB2 1");
  }

  @Test
  void aTriggerEndsAProfileAfterItsDistance() throws Exception {
    check(
        "rps=I0.0|profiles=1|profile0=turn_to_rps|profile0.rest=2000|profile0.speed0=2000",
        RUN,
        "plant switch from SMD636 to I0.0 low 3000|set M0.0 1|wait M1.0 1 within 5s|expect MB2 0|expect VD12 5016 within 3");
  }

  @Test
  void unitsAreExactToThePulse() throws Exception {
    check(
        "unit=mm|pulsesPerTurn=1000|unitsPerTurn=5|maxSpeed=55|startSpeed=5",
        GOTO
            + "Network 3|LD SM0.0|CALL AXIS0_ABSPOS, M0.2, SM0.0, SM0.0, 1000, 0, 0, M1.2, MB5, VD20|R M0.2, 1",
        "set VB8 1|set VD0 47.5|set VD4 30.0|set M0.0 1|scan 2000|expect M1.0 0|scan 2|expect VD12 47.5|expect SMD636 9500|set M0.2 1|scan|expect MB5 0|expect VD20 47.5");
  }

  @Test
  void aJogGoesOneIncrementOrOnWhileItIsHeld() throws Exception {
    check(
        "jogSpeed=500|jogStep=40",
        "Network 2|LD SM0.0|CALL AXIS0_MAN, M0.0, M0.1, M0.2, VD4, M0.3, MB2, VD12, VD16, M1.0",
        "set M0.1 1|run 20ms|set M0.1 0|run 1s|expect VD12 40|set M0.2 1|run 1s|expect VD16 500|expect M1.0 1|set M0.2 0|run 100ms|expect VD16 0"
            + "|set VD4 3000|set M0.0 1|run 300ms|expect VD16 3000|set VD4 5000|run 300ms|expect VD16 5000|set M0.1 1|scan|expect MB2 3");
  }

  @Test
  void theOtherSubroutinesChangeTheAxis() throws Exception {
    check(
        "disable=yes|rps=I0.0|search=edge|searchFast=2000|profiles=1",
        GOTO
            + SEEK
            + "Network 4|LD SM0.0|CALL AXIS0_LDPOS, M20.0, 500, M21.0, MB22, VD24|CALL AXIS0_SRATE, M20.1, 500, 500, 0, M21.1, MB23|CALL AXIS0_DIS, M30.0, MB24|CALL AXIS0_RDPOS, MB25, VD28"
            + "|CALL AXIS0_CFG, M20.2, M21.2, MB26|CALL AXIS0_CACHE, M20.3, 1, M21.3, MB27|CALL AXIS0_LDOFF, M20.4, M21.4, MB28|MOVB 0, MB20",
        "set M20.4 1|scan|expect MB28 6|set M20.0 1|scan|expect VD24 500|expect VD28 500|set M30.0 1|scan|expect Q0.4 1|expect SM622.7 1|set M20.3 1|scan|expect MB27 11|set M20.2 1|scan|expect M21.2 1|expect MB26 0"
            + "|set M20.1 1|scan|set VB8 0|set VD0 11250|set VD4 6000|set M0.0 1|scan 2000|expect M1.0 0|scan 2|expect VD12 11250"
            + "|plant switch from SMD636 to I0.0 low 9000 high 10000|set M0.2 1|wait M1.2 1 within 10s|"
            + BY
            + "set VD0 300|scan 2|wait M1.0 1 within 1s|set M20.4 1|scan 2|expect MB28 0|expect SMD626 0"
            + "|set M0.2 1|scan 2|wait M1.2 1 within 10s|expect SMD626 -300");
  }

  @Test
  void stopBrakesTheAxis() throws Exception {
    check("", GOTO, BY + "set VD0 50000|run 1s|stop|run 600ms|expect SMD630 0|expect SMB634 153");
  }

  @Test
  void thePanelMovesTheAxisInStopAlone() throws Exception {
    setUp("", "");
    PlcProject project = Fixtures.projects().load(folder);
    ControlPanel panel = project.family().panels(project).get(0);
    Map<String, String> values = Fixtures.answers("position=-700|speed=1000");
    try (Bench bench = Bench.start(Fixtures.connections(), project)) {
      Fixtures.assertContains(
          "Stop the CPU first",
          assertThrows(
                  ConnectionException.class,
                  () -> panel.perform("Move By", values, bench.connection()))
              .getMessage());
      bench.connection().stop();
      bench.step(1, List.of());
      panel.perform("Move By", values, bench.connection());
      bench.step(800, List.of());
      Fixtures.assertContains(
          "[Position, -700], [Speed, 0], [Direction, Negative], [Last command, 0: Done]",
          panel.read(bench.connection()).rows());
      panel.perform("Turn +", values, bench.connection());
      bench.step(6000, List.of());
      Fixtures.assertContains("26: The panel fell silent", panel.read(bench.connection()).rows());
    }
  }

  private void check(String answers, String program, String statements) throws Exception {
    setUp(answers, program);
    assertEquals("PASS", Fixtures.runIn(folder, statements));
  }

  private void setUp(String answers, String program) throws Exception {
    if (!ProjectLayout.isProject(folder)) {
      Fixtures.project(folder, "ST40", "", CONTROL + program);
    }
    Map<String, String> all = new HashMap<>(Fixtures.answers(SPEEDS));
    all.putAll(Fixtures.answers(answers));
    Fixtures.generate(
        folder,
        "Motion",
        all.entrySet().stream().map(Object::toString).collect(Collectors.joining("|")));
    assertEquals(List.of(), Fixtures.projects().load(folder).check().problems());
  }
}
