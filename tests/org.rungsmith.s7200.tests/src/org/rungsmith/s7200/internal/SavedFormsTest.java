// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rungsmith.fixtures.Fixtures.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.model.source.TextFiles;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.scenario.Bench;

/** Programs as vendor tools and people save them. */
class SavedFormsTest {
  private static final Path SAMPLES = Fixtures.ROOT.resolve("tests/samples");
  private static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/traffic-light");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      chinese-gbk; 主程序 (OB1); set I0.4 1|scan|expect Q0.5 1
      russian-cp1251; ГЛАВНАЯ (OB1); set AIW0 16001|scan|expect Q0.1 1
      old-layout-cp1252; PRINCIPAL (OB1); set I0.3 1|run 300ms|expect Q0.2 0|run 300ms|expect Q0.2 1
      """)
  void anExportRuns(String sample, String mainBlock, String statements) throws Exception {
    assertEquals(mainBlock, load(sample).check().blocks().get(0).label());
    assertEquals(
        "PASS",
        Fixtures.run(
            Fixtures.write(
                folder.resolve("a.scenario"),
                "program " + SAMPLES.resolve(sample + ".awl") + "|cpu 224|" + statements)));
  }

  @Test
  void aProtectedBlockIsNamed() throws Exception {
    assertContains(
        "warning: Dosing is password-protected", load("protected-block").check().problems());
  }

  @Test
  void symbolsMatchAcrossEncodings() throws Exception {
    Fixtures.project(folder, "ST40", "运行开关,I0.0|指示灯,Q0.0|目标数量,VW20", "");
    Files.copy(
        SAMPLES.resolve("smart-symbols.awl"),
        folder.resolve("program/main.awl"),
        StandardCopyOption.REPLACE_EXISTING);
    assertEquals(
        "PASS",
        Fixtures.run(
            Fixtures.write(
                folder.resolve("tests/a.scenario"),
                "set 运行开关 1|wait 指示灯 1 within 1s|expect 目标数量 120")));
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, \\r\\n, true", "x-UTF-16LE-BOM, \\r, false", "UTF-8, '\\t\\n\\n', true"})
  void everyFileOfAProjectMayBeSavedAnotherWay(String charset, String lineEnd, boolean lowerCase)
      throws Exception {
    for (Path file : TextFiles.list(EXAMPLE)) {
      String text = Files.readString(file).strip().replace("\n", lineEnd.translateEscapes());
      boolean isXml = file.endsWith(ProjectLayout.HARDWARE);
      Path copy = folder.resolve(EXAMPLE.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.write(
          copy, (lowerCase && !isXml ? text.toLowerCase(Locale.ROOT) : text).getBytes(charset));
    }
    assertEquals("PASS", Fixtures.run(folder.resolve("tests/crossing.scenario")));
  }

  @Test
  void aMangledProgramIsEitherRefusedOrRuns() throws Exception {
    PlcProject project = Fixtures.projects().load(EXAMPLE);
    List<String> fragments =
        List.of(
            "",
            "\n",
            ",",
            ":",
            ";",
            "'",
            "\"",
            "/",
            "*",
            "&",
            "#",
            " VAR ",
            "\nEND_VAR\n",
            "\nBEGIN\n",
            "\nNetwork\n",
            "\nNEXT\n",
            "\nTITLE=",
            "\nCALL ",
            "\nLPP\n",
            "-1",
            "😀",
            "\uFFFF");
    Random random = new Random(3);
    int ran = 0;
    for (int round = 0; round < 600; round++) {
      SourceFile original = project.programs().get(round % 2);
      int at = random.nextInt(original.text().length());
      String text =
          new StringBuilder(original.text())
              .replace(
                  at,
                  at + random.nextInt(round % 10 == 0 ? 2000 : 6),
                  fragments.get(random.nextInt(fragments.size())))
              .toString();
      PlcProject mangled = project.withProgram(new SourceFile(original.path(), text));
      if (mangled.check().errors().isEmpty()) {
        try (Bench bench = Bench.start(Fixtures.connections(), mangled)) {
          assertEquals(3, bench.step(3, List.of()), text);
          ran++;
        }
      }
    }
    assertTrue(ran > 20 && ran < 580, "ran " + ran);
  }

  private static PlcProject load(String sample) throws Exception {
    return Fixtures.projects()
        .loadProgram(SAMPLES.resolve(sample + ".awl"), Fixtures.projects().cpu("224"));
  }
}
