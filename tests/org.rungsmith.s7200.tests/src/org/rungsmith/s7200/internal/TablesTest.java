// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rungsmith.fixtures.Fixtures.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.family.Table;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.runtime.project.SymbolSheet;

class TablesTest {
  private static final String PROGRAM =
      "LD SM0.0|CALL Fill, I0.0, VW0, Q0.0 // once|SUBROUTINE_BLOCK Fill:SBR0|VAR_INPUT|// above|Go:BOOL; // starts|Level:INT;|END_VAR|VAR_OUTPUT|Done:BOOL;|END_VAR|BEGIN|LD Go|AW> LW1, 5|= #Done|END_SUBROUTINE_BLOCK";

  @TempDir Path folder;

  /** Each row is its origin and its cells, with semicolons between. */
  private static Table.Result change(Table table, String... rows) throws InvalidTextException {
    return table.change(
        Stream.of(rows)
            .map(row -> List.of(row.split(";", -1)))
            .map(
                cells ->
                    new Table.Draft(Integer.parseInt(cells.get(0)), cells.subList(1, cells.size())))
            .toList());
  }

  private static Table table(PlcProject project, int index) {
    return project.family().tables(project, project.programs().get(0).path()).get(index);
  }

  private PlcProject project(String symbols, String program) throws Exception {
    return Fixtures.rack(folder, "ST40", "", "", symbols, program);
  }

  @Test
  void callsAndOperandsFollowAChangedInterface() throws Exception {
    Table table = table(project("", PROGRAM), 0);
    assertEquals(List.of("Level", "IN", "INT", "", "LW1"), table.rows().get(1).cells());
    assertEquals(
        "LD SM0.0|CALL Fill, VW0, I0.0, ???, Q0.0 // once|SUBROUTINE_BLOCK Fill:SBR0|VAR_INPUT|Level:INT;|// above|Run:BOOL; // starts|Limit:INT;|END_VAR|VAR_OUTPUT|Done:BOOL;|END_VAR|BEGIN|LD #Run|AW> LW0, 5|= #Done|END_SUBROUTINE_BLOCK",
        Fixtures.lines(
            change(
                    table,
                    "1;Level;IN;INT;;",
                    "0;Run;IN;BOOL;starts;",
                    "2;Done;OUT;BOOL;;",
                    "-1;Limit;in;int;;")
                .project()
                .programs()));
  }

  @Test
  void theTitlesOfAnExportAreKnownInEveryLanguage() throws Exception {
    PlcProject project = project("", PROGRAM);
    assertEquals(List.of("Name", "名称"), table(project, 0).firstTitles());
    assertEquals(List.of("Address", "地址"), table(project, 1).firstTitles());
  }

  @Test
  void theUsesOfADeletedVariableBecomeErrors() throws Exception {
    PlcProject changed =
        change(table(project("Go,M0.0,", PROGRAM), 0), "2;Done;OUT;BOOL;;").project();
    assertContains("CALL Fill, Q0.0 // once", Fixtures.lines(changed.programs()));
    assertContains("LD #Go|AW> #Level, 5", Fixtures.lines(changed.programs()));
    assertEquals(2, changed.check().errors().size());
  }

  @Test
  void aChangeThatWouldAlterAMeaningIsRefused() throws Exception {
    Table table =
        table(project("Stop,I0.1,", PROGRAM.replace("LD Go", "LD Stop|MOVB LB2, VB0")), 0);
    assertContains(
        "uses LB2 by its address",
        assertThrows(
                InvalidTextException.class,
                () -> change(table, "1;Level;IN;INT;;", "0;Go;IN;BOOL;;", "2;Done;OUT;BOOL;;"))
            .getMessage());
    assertThrows(
        InvalidTextException.class,
        () -> change(table, "0;Stop;IN;BOOL;;", "1;Level;IN;INT;;", "2;Done;OUT;BOOL;;"));
    assertThrows(
        InvalidTextException.class,
        () -> change(table, "0;Go;IN;BOOL;;", "1;Go;IN;INT;;", "2;Done;OUT;BOOL;;"));
  }

  @Test
  void aBlockGetsItsFirstVariable() throws Exception {
    assertEquals(
        "ORGANIZATION_BLOCK MAIN:OB1|TITLE=x|VAR|Spare:BOOL;|END_VAR|BEGIN|LD SM0.0|END_ORGANIZATION_BLOCK",
        Fixtures.lines(
            change(
                    table(
                        project(
                            "",
                            "ORGANIZATION_BLOCK MAIN:OB1|TITLE=x|BEGIN|LD SM0.0|END_ORGANIZATION_BLOCK"),
                        0),
                    "-1;Spare;;;;")
                .project()
                .programs()));
  }

  @Test
  void aDataBlockIsEditedByTheLine() throws Exception {
    Table table =
        table(
            project(
                "",
                "LD SM0.0|DATA_BLOCK_TAB A|BEGIN|// recipes|VW0   1,  2|  3 // more|VB10 \"a//b\"|END_DATA_BLOCK_TAB"),
            0);
    assertEquals(
        List.of(
            List.of("", "", "recipes"),
            List.of("VW0", "1,  2", ""),
            List.of("", "3", "more"),
            List.of("VB10", "\"a//b\"", "")),
        table.rows().stream().map(Table.Row::cells).toList());
    assertContains(
        "BEGIN\nVW0   1,  2\n       4 // =x\nEND_",
        change(table, "1;VW0;1,  2;", "2;;4;=x").project().programs().get(0).text());
    assertThrows(InvalidTextException.class, () -> change(table, "-1;VB0;\"open;comment"));
  }

  @Test
  void theFirstValueMakesADataBlock() throws Exception {
    PlcProject project = project("", "LD SM0.0");
    assertEquals(
        "DATA_BLOCK_TAB USER1|BEGIN|VW0 5|END_DATA_BLOCK_TAB",
        Fixtures.lines(change(table(project, 0), "-1;VW0;5;").project().changedSince(project)));
  }

  @Test
  void aSymbolIsRenamedInTheProgramUnlessItsAddressChangesToo() throws Exception {
    PlcProject project = project("Start,I0.0,|Lamp,Q0.0,|Spare,M0.0,", "LD start|= Lamp");
    Table table = new SymbolSheet(project);
    assertEquals(
        List.of("", "", "Not used"), table.rows().stream().map(Table.Row::remark).toList());
    Table.Result result = change(table, "0;Go;I0.0;", "1;Horn;Q0.1;");
    assertEquals(
        "LD Go|= Lamp|Symbol,Address,Comment|Go,I0.0,|Horn,Q0.1,",
        Fixtures.lines(result.project().changedSince(project)));
    assertEquals(Map.of("Start", "Go"), result.renamed());
    assertThrows(InvalidTextException.class, () -> change(table, "0;Spare;I0.0;"));
  }

  @Test
  void theUsageMapsShowAllThatAnOperandReaches() throws Exception {
    PlcProject project = project("", "LD SM0.0|S M0.7, 2|BMW VW9, VW20, 1");
    assertEquals(
        "SMB0+0b SM0.0+0b MB0+0b MB0+1b M0.0+7b M1.0+0b VB0+9W VB10+0W VB20+0W VB20+1W",
        project.family().sourceTools().uses(project).stream()
            .flatMap(use -> use.cells().stream())
            .map(cell -> cell.row() + "+" + cell.column() + cell.sign())
            .collect(Collectors.joining(" ")));
  }
}
