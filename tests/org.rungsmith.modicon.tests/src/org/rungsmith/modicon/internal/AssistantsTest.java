// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.project.PlcProject;

/** Finishes each assistant, and runs what it has written. */
class AssistantsTest {
  private static final String COUNTER = "High-Speed Counter Assistant";
  private static final String PULSES = "Pulse Generator";
  private static final String PID = "PID Assistant";

  @TempDir Path folder;

  @BeforeEach
  void createProject() throws Exception {
    Fixtures.project(folder, Il.CPU, "Top,%M1023,", "LD Top|[%MD3998 := 1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      High-Speed Counter Assistant; PRESET=5|S0=20|S1=40|REFLEX0=BETWEEN; set HSC0_Load 1|scan|pulse %I0.0 10kHz for 2ms|expect %HSC0.V 25|expect %Q0.4 1|expect Top 0
      High-Speed Counter Assistant; instance=%HSC3|DOUBLE=yes; scan|pulse %I0.7 10kHz for 2ms|expect %HSC3.VD 20
      Pulse Generator; instance=%PWM1|duty=30; set PWM1_Run 1|scan 2|expect %Q0.1 1|scan 3|expect %Q0.1 0|scan 7|expect %Q0.1 1
      Pulse Generator; pulses=3; set PLS0_Run 1|run 25ms|expect %PLS0.D 0|run 10ms|expect %PLS0.D 1
      Pulse Generator; instance=%PTO1|MAX_VEL=5000; scan|expect %PTO1.STATE 2|set PTO1_Enable 1|scan|expect PTO1_Ready 1|expect %PTO1.STATE 16
      PID Assistant; KP=200; set PID0_Measure 100|set PID0_Setpoint 600|scan|expect PID0_Output 6000|expect %MD3998 0
      PID Assistant; MODE=AT_PID; plant lag from PID0_Output to PID0_Measure time 30s delay 4s|set PID0_Setpoint 4000|scantime 10ms|run 20min|expect PID0_Measure 4000 within 5|expect PID0_Ti 320 within 30
      """)
  void whatItWritesRuns(String assistant, String answers, String statements) throws Exception {
    Fixtures.generate(folder, assistant, answers);
    PlcProject project = Fixtures.projects().load(folder);
    assertEquals(List.of(), project.check().problems());
    assertEquals("PASS", Fixtures.runIn(folder, statements));
    String instance = answers.startsWith("instance") ? answers.split("\\|")[0] : "";
    assertEquals(
        List.of(),
        Fixtures.wizard(assistant).generate(project, Fixtures.answers(instance)).files());
  }

  @Test
  void reopeningChangesTheConfigurationAndKeepsTheRungs() throws Exception {
    Fixtures.generate(folder, COUNTER, "PRESET=5|CAPTURE_INPUT=yes");
    Fixtures.generate(folder, COUNTER, "TYPE=FREQUENCY|WINDOW=100ms");
    Fixtures.assertContains(
        "CONFIG %HSC0 TYPE=FREQUENCY WINDOW=100ms|SECTION \"HSC0\"|RUNG \"Count\"|BLK %HSC0",
        Fixtures.lines(Fixtures.projects().load(folder).programs()));
  }

  @Test
  void aWrongAnswerIsNamed() throws Exception {
    Fixtures.assertContains("General > Preset: give", refusal(COUNTER, "PRESET=many"));
    Fixtures.assertContains("Levle", refusal(PID, "MEASURE=Levle"));
    Fixtures.generate(folder, PULSES, "");
    Fixtures.assertContains("%Q0.0", refusal(PULSES, "instance=%PTO0"));
  }

  private String refusal(String assistant, String answers) {
    return assertThrows(
            InvalidTextException.class, () -> Fixtures.generate(folder, assistant, answers))
        .getMessage();
  }
}
