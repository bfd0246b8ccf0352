// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.model.project.Project;
import org.rungsmith.model.project.TaskKind;
import org.rungsmith.model.source.Problem;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.source.SourceFile;

class HardwareFileTest {
  /** Format version 1 with every element. It must open in every later version. */
  private static final String VERSION_1 =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <project:Project xmlns:project="urn:rungsmith:project" formatVersion="1">
        <cpu type="Some CPU">
          <module type="Eight inputs" slot="0"/>
          <module type="Eight outputs" slot="1"/>
          <cartridge type="Serial line" slot="0"/>
          <signalBoard type="Battery" slot="0"/>
        </cpu>
        <task name="Fast" kind="PERIODIC" routine="SR1" periodMillis="5" watchdogMillis="250"/>
        <task name="Alarm" kind="EVENT" routine="SR2" trigger="%I0.2" priority="3"/>
      </project:Project>
      """;

  @Test
  void readsEveryElement() throws Exception {
    Project project = parse(VERSION_1);
    assertEquals(1, project.getCpu().getModules().get(1).getSlot());
    assertEquals("Serial line", project.getCpu().getCartridges().get(0).getType());
    assertEquals("Battery", project.getCpu().getSignalBoards().get(0).getType());
    assertEquals(TaskKind.EVENT, project.getTasks().get(1).getKind());
  }

  @Test
  void savingChangesNoByte() throws Exception {
    assertEquals(VERSION_1, HardwareFile.format(parse(VERSION_1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      formatVersion="1" | formatVersion="2" future="x" | 2 | Use a newer Rungsmith
      formatVersion="1" | ''                           | 1 | no formatVersion
      <cartridge        | <cartrige                    | 6 | "cartrige" is not part of the format
      slot="1"          | slot="one"                   | 5 | "one" is not a valid slot
      slot="1"          | ''                           | 5 | has no slot
      </cpu>            | </cpu><cpu type="Other"/>    | 3 | more than one cpu
      </cpu>            | </cup>                       | 8 | cannot be read
      '  </cpu>'        | <<<<<<< HEAD                 | 8 | merge conflict
      urn:rungsmith:project | file:/no/such/model.ecore | 2 | namespace
      <project:Project  | <!DOCTYPE a [<!ENTITY b SYSTEM "file:/none">]><project:Project | 2 | DOCTYPE
      """)
  void refusesADamagedFileWithItsLine(String sound, String damaged, int line, String message) {
    Problem problem =
        assertThrows(ProblemException.class, () -> parse(VERSION_1.replace(sound, damaged)))
            .problems()
            .get(0);
    assertTrue(problem.message().contains(message), problem.message());
    assertEquals(line, problem.place().line());
  }

  private static Project parse(String text) throws ProblemException {
    return HardwareFile.parse(new SourceFile(Path.of(ProjectLayout.HARDWARE), text));
  }
}
