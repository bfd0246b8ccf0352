// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.TextFiles;
import org.rungsmith.runtime.cards.Card;
import org.rungsmith.runtime.cards.CardSlot;
import org.rungsmith.runtime.connection.Event;
import org.rungsmith.scenario.Bench;

/** The cards of both families. Each "new" program writes 2 where the "old" one writes 1. */
class CardTest {
  private static final String M200 = "TM200CE24T";

  @TempDir Path folder;
  private Path card;

  @BeforeEach
  void makeCard() throws IOException {
    card = Files.createDirectory(folder.resolve("card"));
  }

  @Test
  void aTransferCardBringsItsProgramAtPowerUp() throws Exception {
    program("ST40", "LD SM0.0|MOVW 2, VW0");
    assertEquals("TO_ILM", Files.readString(card.resolve("S7_JOB.S7S")));
    assertEquals(
        "PASS",
        smart(
            "scan|card insert card|expect mode STOP|expect VW0 1|powercycle|scan|expect mode STOP|expect VW0 0|card remove|start|scan|expect VW0 2"));
    Fixtures.assertContains(
        "the memory card keeps the controller in STOP",
        smart("card insert card|start|expect VW0 1"));
  }

  @Test
  void aScenarioPassesOneCardAroundAndLeavesItsFolderAlone() throws Exception {
    Fixtures.write(folder.resolve("new.awl"), "LD SM0.0|MOVW 2, VW0");
    assertEquals(
        "PASS",
        smart(
            "station new new.awl cpu ST40|new: card insert card|new: card program|new: card remove|card insert card|powercycle|card remove|start|scan|expect VW0 2"));
    assertEquals(List.of(), TextFiles.list(card));
  }

  @Test
  void aResetCardLeavesNoProgram() throws Exception {
    Files.writeString(
        card.resolve("s7_job.s7s"), "\uFEFFreset_to_factory\r\n", StandardCharsets.UTF_16LE);
    assertEquals(
        "PASS",
        smart(
            "card insert card|expect mode STOPPED|powercycle|expect mode EMPTY|card remove|powercycle|expect mode EMPTY"));
  }

  @ParameterizedTest
  @CsvSource({
    "FWUPDATE, firmware updates are not supported",
    "TO_ILM, binary blocks cannot be read",
    "hello, names no job"
  })
  void aJobThatCannotBeDoneChangesNothing(String job, String cause) throws Exception {
    Files.writeString(card.resolve("S7_JOB.S7S"), job);
    Fixtures.assertContains(cause, powerUp("ST40", "LD SM0.0|MOVW 1, VW0"));
    assertEquals("PASS", smart("card insert card|powercycle|card remove|start|scan|expect VW0 1"));
  }

  @Test
  void aProgramMustBeWholeAndForThisCpu() throws Exception {
    program("ST20", "LD SM0.0|MOVW 2, VW0");
    Fixtures.assertContains(
        "is for a CPU ST20, and this is a CPU ST40", powerUp("ST40", "LD SM0.0|= M0.0"));
    Path file = card.resolve("SIMATIC.S7S/rungsmith.json");
    String text = Files.readString(file);
    for (Map.Entry<String, String> damage :
        Map.of(
                text.replace("MOVW 2", "MOVW 3"),
                "damaged",
                text.substring(0, 90),
                "cut short",
                text.replace("Application\":1", "Application\":2"),
                "newer Rungsmith")
            .entrySet()) {
      Files.writeString(file, damage.getKey());
      Fixtures.assertContains(damage.getValue(), powerUp("ST20", "LD SM0.0|= M0.0"));
    }
    Fixtures.assertContains(
        "no slot", Fixtures.run(folder, "224", "LD SM0.0|= M0.0", "card insert|expect M0.0 0"));
  }

  @Test
  void aCloneIsRestoredAtPowerUpAndRunsOnceTheCardIsOut() throws Exception {
    program(M200, "LD 1|[%MW0 := 2]");
    assertEquals(
        "PASS",
        modicon(
            "scan|card insert card|scan|expect mode RUN|expect %MW0 1|powercycle|expect mode STOP|card remove|scan|expect mode RUN|expect %MW0 2"));
    powerUp(M200, "LD 1|ST %M0");
    Fixtures.assertContains(
        "Download \"/usr/app\": OK\r\nReboot: OK", Files.readString(card.resolve("Script.log")));
  }

  @Test
  void thePostConfigurationTakesEffectAtTheNextStartAndKeepsRetainedWords() throws Exception {
    Fixtures.write(card.resolve("script.cmd"), "; settings|download \"\\usr\\Cfg\"");
    Fixtures.write(
        card.resolve("USR/cfg/machine.cfg"),
        "# line 2|SL1.MODBUSADDR=9 # was 1|SL1.PARITY=0|SL2.BAUDS=9600|ETH.NETWORKNAME=press");
    String ask = "|send port1 9 3 0 0 0 1 16#85 16#42|run 50ms|expect port1 sent ";
    assertEquals(
        "PASS",
        modicon(
            "scan|set %MW5 77|stop|card insert card|card remove"
                + ask
                + "''|powercycle|expect mode RUN|expect %MW5 77"
                + ask
                + "9 3 2 0 1 16#98 16#45"));
    Fixtures.write(card.resolve("USR/cfg/machine.cfg"), "ETH.IP=10.0.0.1|SL1.PARITY=3");
    Fixtures.assertContains("Machine.cfg, line 2: PARITY takes", powerUp(M200, "LD 1|ST %M0"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, 水泵, true",
    "x-UTF-16LE-BOM, Насос, true",
    "GBK, 水泵, true",
    "windows-1251, Насос, false"
  })
  void aScriptAndItsSettingsMayBeSavedInAnyForm(String charset, String note, boolean windows)
      throws Exception {
    String end = windows ? "\r\n" : "\r";
    Path settings = Files.createDirectories(card.resolve("usr/cfg")).resolve("Machine.cfg");
    Files.write(
        card.resolve("Script.cmd"),
        ("; " + note + end + "DOWNLOAD \"/USR/CFG\"").getBytes(charset));
    Files.write(
        settings,
        String.join(end, "# " + note, "sl1.ModbusAddr = 9", "SL1.PARITY=0").getBytes(charset));
    assertEquals(
        "PASS",
        modicon(
            "scan|stop|card insert card|card remove|powercycle|send port1 9 3 0 0 0 1 16#85 16#42|run 50ms|expect port1 sent 9 3 2 0 1 16#98 16#45"));
  }

  @Test
  void theErrorLogHoldsTheLastTenFailedApplications() throws Exception {
    Fixtures.write(card.resolve("usr/app/other.smbk"), "binary");
    try (Bench bench = bench(M200, "LD 1|ST %M0")) {
      bench.connection().stop();
      CardSlot slot = bench.connection().surroundings().cardSlot();
      for (int i = 0; i <= 12; i++) {
        Fixtures.write(
            card.resolve("Script.cmd"),
            i < 12
                ? "Download \"/usr/app/*\""
                : "Upload \"/sys/log\"|Upload \"/usr/app/copy.smbk\"");
        slot.insert(Card.at(card));
        slot.remove();
      }
    }
    assertEquals(
        10,
        Files.readAllLines(card.resolve("sys/log/PlcLog.csv")).stream()
            .filter(line -> line.matches("\\d\\d/\\d\\d/\\d\\d, \\d\\d:\\d\\d:\\d\\d, 0x01110002"))
            .count());
    assertTrue(Files.exists(card.resolve("usr/app/copy.smbk")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Upload "/usr/app/../../../out.smbk"; line 2: a script cannot reach
      Upload "/usr/app/.."; line 2: a script cannot reach
      Download "C:/usr/app"; line 2: a script cannot reach
      Download "/sys/os"; line 2: firmware updates are not supported
      Reboot|Reboot; line 3: Reboot must be the last
      Format; line 2: this is no command
      """)
  void aWrongScriptDoesNothingAtAll(String line, String cause) throws Exception {
    Fixtures.write(card.resolve("Script.cmd"), "Delete \"/usr/app\"|" + line);
    Fixtures.assertContains(cause, powerUp(M200, "LD 1|ST %M0"));
    assertEquals(
        "PASS",
        modicon("card insert card|powercycle|expect mode STOP|card remove|scan|expect %MW0 1"));
  }

  @Test
  void aLinkDoesNotLeadOutOfTheCard() throws Exception {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Files.createSymbolicLink(card.resolve("usr"), outside);
    Fixtures.write(card.resolve("Script.cmd"), "Upload \"/usr/app\"");
    Fixtures.assertContains("is a link, or leads out of the card", powerUp(M200, "LD 1|ST %M0"));
    assertEquals(List.of(), TextFiles.list(outside));
  }

  private Bench bench(String cpu, String program) throws Exception {
    return Bench.start(
        Fixtures.connections(),
        Fixtures.projects()
            .loadProgram(
                Fixtures.write(folder.resolve(cpu.equals(M200) ? "own.il" : "own.awl"), program),
                Fixtures.projects().cpu(cpu)));
  }

  private void program(String cpu, String program) throws Exception {
    try (Bench bench = bench(cpu, program)) {
      bench.connection().surroundings().cardSlot().insert(Card.at(card));
      bench.connection().surroundings().cardSlot().program();
    }
  }

  private List<String> powerUp(String cpu, String program) throws Exception {
    try (Bench bench = bench(cpu, program)) {
      bench.connection().surroundings().cardSlot().insert(Card.at(card));
      bench.connection().surroundings().powerCycle();
      return bench.connection().events().stream().map(Event::message).toList();
    }
  }

  private String smart(String statements) throws IOException {
    return Fixtures.run(folder, "ST40", "LD SM0.0|MOVW 1, VW0", statements);
  }

  private String modicon(String statements) throws IOException {
    Fixtures.write(folder.resolve("main.il"), "LD 1|[%MW0 := 1]");
    return Fixtures.run(
        Fixtures.write(
            folder.resolve("case.scenario"), "program main.il|cpu " + M200 + "|" + statements));
  }
}
