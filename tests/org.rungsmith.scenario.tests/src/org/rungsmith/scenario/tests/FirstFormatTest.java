// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.TextFiles;
import org.rungsmith.model.storage.WatchFile;
import org.rungsmith.runtime.family.ControlPanel;
import org.rungsmith.runtime.project.PlcProject;

/**
 * Files in format version 1 must always open. They stand for those that users keep, so they are
 * never to be regenerated or edited: if this fails, mend the reader. A new format gets a new
 * folder.
 */
class FirstFormatTest {
  private static final Path SAMPLES = Fixtures.ROOT.resolve("tests/samples/format-1");

  @ParameterizedTest
  @CsvSource({"smart, CPU ST20, Temperature", "modicon, TM200CE24R, Level"})
  void aProjectOpensWithNoError(String name, String cpu, String watched) throws Exception {
    PlcProject project = Fixtures.projects().load(SAMPLES.resolve(name));
    assertEquals(cpu, project.cpu().getName());
    assertEquals(List.of(), project.check().errors());
    assertEquals(
        watched,
        WatchFile.parse(TextFiles.read(SAMPLES.resolve(name + "/watch.csv"))).get(0).address());
  }

  @Test
  void aWizardsFileStillGivesItsPanel() throws Exception {
    PlcProject project = Fixtures.projects().load(SAMPLES.resolve("smart"));
    List<ControlPanel> panels = project.family().panels(project);
    assertEquals(1, panels.size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smart/tests/heat",
        "smart/tests/off",
        "modicon/tests/take-turns",
        "modicon/tests/well",
        "transfer"
      })
  void aScenarioPasses(String name) {
    assertEquals("PASS", Fixtures.run(SAMPLES.resolve(name + ".scenario")));
  }
}
