// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.modicon.internal.config.ConfigKey;
import org.rungsmith.modicon.internal.instructions.Instruction;
import org.rungsmith.modicon.internal.instructions.Signature;
import org.rungsmith.modicon.internal.objects.BlockType;
import org.rungsmith.modicon.internal.objects.Member;
import org.rungsmith.modicon.internal.objects.SystemObject;

/** Makes docs/il-reference.md from the tables, and fails while the two differ. */
class ReferenceTest {
  private final StringBuilder page =
      new StringBuilder(
          """
      # IL reference

      This page is generated from the family's tables; [Development](development.md) says how. [Modicon](modicon.md) explains
      operands and programs, and [Known differences](modicon-differences.md) what the sources leave open.
      """);

  @Test
  void theReferenceIsThatOfTheTables() throws IOException {
    Instruction.all().stream()
        .collect(Collectors.groupingBy(Instruction::group, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (group, rows) ->
                table(
                    "## " + group,
                    rows.stream().map(row -> List.of(code(row.syntax()), row.summary())),
                    "Instruction",
                    "Does"));
    table(
        "## Operators and functions\n\nA float operation that fails sets %S18 and a bit of %SW17.",
        merged(Signature.all().stream().map(one -> List.of(one.syntax(), one.summary())), "<br>"),
        "Written",
        "Does");
    page.append("\n## Function blocks\n");
    BlockType.all().forEach(this::addBlock);
    table(
        "## Other CONFIG lines",
        ConfigKey.all().stream()
            .filter(key -> BlockType.named(key.target().substring(1)).isEmpty())
            .map(key -> keyRow(key.target() + " " + key.name(), key)),
        "Target and key",
        "Takes",
        "Default",
        "Means");
    table(
        "## System bits and words\n\nThe check warns of any other.",
        merged(
            SystemObject.all().stream()
                .map(
                    one ->
                        List.of(one.address(), one.help() + (one.readOnly() ? " Read only." : ""))),
            " "),
        "Address",
        "Means");
    Fixtures.assertPageIs("il-reference.md", page);
  }

  private void addBlock(BlockType type) {
    table(
        "### %" + type.name() + ": " + type.title() + "\n\n" + type.summary(),
        merged(
            type.members().stream()
                .filter(member -> member.role() != Member.Role.HIDDEN)
                .map(member -> List.of(nameOf(member), kindOf(member) + " " + member.help())),
            " "),
        "Member",
        "Is");
    List<ConfigKey> keys = ConfigKey.of("%" + type.name());
    if (type.isRequest() || type.isMotion()) {
      page.append("\nCONFIG keys, with their defaults: ")
          .append(
              keys.stream()
                  .map(key -> code(key.name() + "=" + key.usual()))
                  .collect(Collectors.joining(" ")))
          .append('\n');
    } else {
      table(
          "",
          keys.stream().map(key -> keyRow(key.name(), key)),
          "CONFIG key",
          "Takes",
          "Default",
          "Means");
    }
  }

  private static String nameOf(Member member) {
    return member.role() == Member.Role.NUMBERED
        ? ".0 to ." + (member.count() - 1)
        : (member.role() == Member.Role.INPUT ? "" : ".") + member.name();
  }

  private static String kindOf(Member member) {
    return member.role() == Member.Role.INPUT
        ? "Input."
        : member.role() == Member.Role.OUTPUT
            ? "Output."
            : member.writable() ? "Writable." : "Read only.";
  }

  private static List<String> keyRow(String name, ConfigKey key) {
    return List.of(
        code(name),
        key.expected(),
        key.usual(),
        key.help() + (key.emulated() ? "" : " No effect in the emulator."));
  }

  /** Joins the names that have the same text. */
  private static Stream<List<String>> merged(Stream<List<String>> rows, String separator) {
    return rows
        .collect(
            Collectors.groupingBy(
                row -> row.get(1),
                LinkedHashMap::new,
                Collectors.mapping(row -> code(row.get(0)), Collectors.joining(separator))))
        .entrySet()
        .stream()
        .map(row -> List.of(row.getValue(), row.getKey()));
  }

  private void table(String heading, Stream<List<String>> rows, String... columns) {
    page.append(heading.isEmpty() ? "" : "\n" + heading + "\n");
    String body =
        rows.map(row -> "| " + String.join(" | ", row) + " |\n").collect(Collectors.joining());
    page.append(
        body.isEmpty()
            ? ""
            : "\n| "
                + String.join(" | ", columns)
                + " |\n"
                + "|---".repeat(columns.length)
                + "|\n"
                + body);
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
