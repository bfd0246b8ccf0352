// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Förderband 水泵 Насос",
    "UTF-16, 水泵",
    "UTF-16LE, 水泵",
    "UTF-16BE, Насос",
    "x-UTF-16LE-BOM, Насос",
    "GBK, 水泵控制",
    "GBK, 启动",
    "GBK, 运行开关 指示灯",
    "GBK, 电机M1过载",
    "windows-1251, Пуск",
    "windows-1251, ГЛАВНАЯ",
    "windows-1251, Управление вентилятором и насосом",
    "windows-1251, Стоп насоса",
    "windows-1252, Förderband",
    "windows-1252, Größe überprüft",
    "windows-1252, Iluminación del almacén",
    "windows-1252, à 20 °C",
    "windows-1252, Operação"
  })
  void readsTheSameTextInEveryEncoding(String charset, String words) throws Exception {
    String text = "LD I0.0 // " + words + "\r\n= Q0.0\r\n";
    assertEquals(text, read(text.getBytes(charset)).text());
  }

  @Test
  void dropsTheByteOrderMarkAndTheDosEndMark() throws Exception {
    assertEquals("LD I0.0\n", read("\uFEFFLD I0.0\n\u001A".getBytes(UTF_8)).text());
  }

  @Test
  void refusesABinaryFile() {
    ProblemException refusal =
        assertThrows(
            ProblemException.class, () -> read(new byte[] {'G', 'J', 'K', 0, 0, 0, 0, 0, 1, 2}));
    assertTrue(refusal.getMessage().contains("not a text file"), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesWithAnyLineEnd(String end) {
    SourceFile source = new SourceFile(Path.of("a"), "one" + end + end + "  three" + end);
    assertEquals("a:3:3", source.find("three").toString());
    assertEquals("  three", source.textAt(source.line(3)));
  }

  @Test
  void writingLeavesOnlyTheNewFile() throws Exception {
    Path file = folder.resolve("new/a.txt");
    TextFiles.write(file, "old");
    TextFiles.write(file, "新");
    assertEquals("新", Files.readString(file));
    assertArrayEquals(new String[] {"a.txt"}, file.getParent().toFile().list());
  }

  @Test
  void aFailedWriteNamesTheCauseAndLosesNothing() throws Exception {
    Path inTheWay = Files.writeString(folder.resolve("a"), "kept");
    ProblemException refusal =
        assertThrows(ProblemException.class, () -> TextFiles.write(inTheWay.resolve("b"), "text"));
    assertTrue(refusal.getMessage().contains("is a file, not a folder"), refusal.getMessage());
    assertEquals("kept", Files.readString(inTheWay));
  }

  private SourceFile read(byte[] content) throws Exception {
    return TextFiles.read(Files.write(folder.resolve("file"), content));
  }

  @Test
  void aStrayByteDoesNotGarbleTheRest() throws Exception {
    byte[] content = "// Förderbänder für Größe ÄÖ ?".getBytes(UTF_8);
    content[content.length - 1] = (byte) 0xE9;
    assertEquals(
        "// Förderbänder für Größe ÄÖ \uFFFD",
        TextFiles.read(Files.write(folder.resolve("stray.awl"), content)).text());
  }

  @Test
  void theCodePageIsFoundFarIntoAFile() throws Exception {
    String text = "LD I0.0\n".repeat(100_000) + "// Стоп насоса";
    assertEquals("windows-1251", read(text.getBytes("windows-1251")).encoding().name());
  }

  @Test
  void aWriteThatFailsAtItsLastStepLeavesNoDraft() throws Exception {
    Path kept = Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("b"), "kept");
    assertThrows(ProblemException.class, () -> TextFiles.write(kept.getParent(), "text"));
    assertArrayEquals(new String[] {"a"}, folder.toFile().list());
    assertEquals("kept", Files.readString(kept));
  }
}
