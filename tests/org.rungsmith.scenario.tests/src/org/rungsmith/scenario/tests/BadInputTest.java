// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rungsmith.fixtures.Fixtures.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.Limits;
import org.rungsmith.model.source.Problem;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.model.source.Spelling;
import org.rungsmith.model.storage.WatchFile;
import org.rungsmith.runtime.project.ImportRequest;

/** Input past a limit, or in conflict, is refused at its place, by every reader. */
class BadInputTest {
  private static final String M200 = "TM200CE24T";
  private static final String CONFLICT = "\n<<<<<<< HEAD\n=======\n>>>>>>> other\n";

  @TempDir Path folder;

  static Stream<Arguments> textFiles() {
    return Stream.of("program/main.awl", "program/main.il", "symbols.csv", "tests/a.scenario")
        .flatMap(
            file ->
                Stream.of(
                    Arguments.of(file, "a", 10_001, ":1:1: error: this line is longer than 10000"),
                    Arguments.of(
                        file,
                        "\n",
                        200_000,
                        ":200001:1: error: the text passes the limit of 200000 lines"),
                    Arguments.of(
                        file,
                        "a,a,a,a,a,\n",
                        100_001,
                        ":100001:1: error: the text passes the limit of 1000000 words"),
                    Arguments.of(
                        file, CONFLICT, 1, ":2:1: error: the file holds a merge conflict")));
  }

  @ParameterizedTest(name = "{0}{3}")
  @MethodSource("textFiles")
  void aTextFileIsRefusedAtItsPlaceAndKept(String name, String piece, int times, String expected)
      throws Exception {
    Path file = inProject(name);
    Files.writeString(file, piece.repeat(times));
    assertContains(file + expected, name.startsWith("tests") ? Fixtures.run(file) : errors(folder));
    assertEquals(piece.repeat(times), Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource({"a.awl, ST40", "a.il, TM200CE24T"})
  void aLoneProgramHasTheSameLimits(String name, String cpu) throws Exception {
    Path file = Files.writeString(folder.resolve(name), "\n".repeat(Limits.LINES));
    assertContains(
        "200000 lines",
        assertThrows(
            ProblemException.class,
            () -> Fixtures.projects().loadProgram(file, Fixtures.projects().cpu(cpu))));
  }

  @Test
  void aFileHasAtMost16Megabytes() throws Exception {
    Files.write(inProject("program/main.awl"), new byte[(16 << 20) + 1]);
    assertContains("larger than 16 MB", errors(folder));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 1000, 1000 files",
    "0, 100000, 2, 200000 lines",
    "10000, 800, 2, 16000000 characters"
  })
  void theFilesOfAProgramCountTogether(int width, int lines, int fitting, String expected)
      throws Exception {
    SourceFile file = new SourceFile(folder, ("\n" + "a".repeat(width)).repeat(lines).substring(1));
    Limits limits = new Limits();
    for (int i = 0; i < fitting; i++) {
      limits.add(file);
    }
    assertContains(expected, assertThrows(ProblemException.class, () -> limits.add(file)));
  }

  @Test
  void aTableHasAtMost256Columns() throws Exception {
    Path table = inProject("symbols.csv");
    Files.writeString(table, "Start,I0.0" + ",".repeat(300));
    assertEquals("[]", errors(folder));
    Files.writeString(table, "Start,I0.0" + ",".repeat(255) + "x");
    assertContains("more than 256 columns", errors(folder));
  }

  @Test
  void theHardwareFileIsShort() throws Exception {
    Path file = inProject("hardware.plc");
    Files.writeString(file, Files.readString(file) + "<!-- -->\n".repeat(12_000));
    assertContains("more than 100000 characters", errors(folder));
  }

  @Test
  void aScenarioHasAtMost250Stations() throws Exception {
    String stations =
        IntStream.rangeClosed(0, 250)
            .mapToObj(i -> "station s" + i + " main.awl cpu ST40|")
            .collect(Collectors.joining());
    assertContains(
        "at most 250 stations", Fixtures.run(folder, "ST40", "LD I0.0|= Q0.0", stations + "scan"));
  }

  @ParameterizedTest
  @CsvSource({
    "<a>, 65, nest more than 64",
    "<a/>, 600000, 600000 lines or elements",
    "<!---->, 600000, 600000 lines or elements",
    "|, 600000, 600000 lines or elements",
    "|<<<<<<< HEAD|, 1, merge conflict"
  })
  void aVendorsProjectHasLimits(String piece, int times, String expected) throws Exception {
    assertContains(expected, errors(mixer("<Pous>", piece.replace('|', '\n').repeat(times))));
  }

  @Test
  void theProgramInAVendorsProjectHasTheLimitsOfText() throws Exception {
    assertContains("longer than 10000", errors(mixer("<InstructionLine>", "a ".repeat(6000))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"9", "-9", "16#F", "2#1"})
  void aVeryLongNumberIsOutOfRange(String start) throws Exception {
    String number = start + "0".repeat(5000);
    assertEquals(
        1,
        Fixtures.program(folder, "ST40", "LD I0.0|MOVD " + number + ", VD0")
            .check()
            .errors()
            .size());
  }

  @Test
  void leadingZerosDoNotCount() throws Exception {
    assertEquals(
        "PASS",
        Fixtures.run(
            folder, "ST40", "LD SM0.0|MOVW -" + "0".repeat(500) + "7, VW0", "scan|expect VW0 -7"));
  }

  @Test
  void aConflictInTheWatchListsIsNotTakenForRows() {
    SourceFile file = new SourceFile(folder, "List,Address,Format" + CONFLICT);
    assertContains(
        "merge conflict", assertThrows(ProblemException.class, () -> WatchFile.parse(file)));
    assertThrows(ProblemException.class, () -> WatchFile.format(List.of(), file));
  }

  @Test
  void suggestionsEndOnceTheyHaveCostTooMuch() {
    Spelling spelling = new Spelling();
    assertEquals(Optional.of("Motor"), spelling.suggest("Mtoor", Stream.of("Pump", "Motor")));
    spelling.suggest("Mtoor", Collections.nCopies(2_000_000, "a").stream());
    assertEquals(Optional.empty(), spelling.suggest("Mtoor", Stream.of("Motor")));
  }

  @Test
  void theImportOfALongProgramNeedsItsCpu() throws Exception {
    Path file = Files.writeString(folder.resolve("a.awl"), "LD I0.0\n= Q0.0" + "\n".repeat(30_000));
    ImportRequest request =
        new ImportRequest(
            List.of(file),
            folder.resolve("new"),
            Optional.empty(),
            Optional.empty(),
            false,
            Map.of());
    assertContains(
        "Name its CPU",
        assertThrows(ProblemException.class, () -> Fixtures.projects().planImport(request)));
  }

  private Path inProject(String name) throws Exception {
    Fixtures.project(folder, name.endsWith(".il") ? M200 : "ST40", "", "LD I0.0|= Q0.0");
    Files.createDirectories(folder.resolve("tests"));
    return folder.resolve(name);
  }

  private Path mixer(String after, String inserted) throws Exception {
    String text = Files.readString(Fixtures.ROOT.resolve("tests/samples/mixer.smbp"));
    return Files.writeString(folder.resolve("a.smbp"), text.replaceFirst(after, after + inserted));
  }

  private static String errors(Path project) {
    List<Problem> errors;
    try {
      errors = Fixtures.projects().load(project).check().errors();
    } catch (ProblemException e) {
      errors = e.problems();
    }
    return errors.toString();
  }
}
