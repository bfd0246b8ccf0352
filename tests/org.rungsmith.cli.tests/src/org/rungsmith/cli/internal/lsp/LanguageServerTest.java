// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.cli.internal.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rungsmith.fixtures.Fixtures.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rungsmith.fixtures.Fixtures;

class LanguageServerTest {
  private static final String PROGRAM = "Network 1 // 启动|LD Start|= Lamp";

  @TempDir Path folder;
  private Editor editor;
  private Path project;
  private TextDocumentIdentifier main;

  @BeforeEach
  void open() throws Exception {
    project =
        Fixtures.project(
            Files.createDirectory(folder.resolve("линия 一")),
            "ST40",
            "Start,I0.0,The green button|Lamp,Q0.0,",
            PROGRAM);
    editor = new Editor();
    main = editor.open(Fixtures.projects().load(project).programs().get(0).path(), PROGRAM);
  }

  @AfterEach
  void close() throws IOException {
    editor.close();
  }

  @Test
  void problemsFollowTheUnsavedTextAndOfferFixes() throws Exception {
    editor.awaitProblems(main, "");
    editor.type(main, "LD Strat|= Lamp");
    editor.awaitProblems(main, "0:3-8 .*Strat.*");
    Range caret = new Range(new Position(0, 4), new Position(0, 4));
    CodeAction fix =
        editor
            .texts()
            .codeAction(new CodeActionParams(main, caret, new CodeActionContext(List.of())))
            .get()
            .get(0)
            .getRight();
    assertEquals("Change to Start", fix.getTitle());
    assertEquals(List.of("main.awl 0:3-8 Start"), edits(fix.getEdit()));
    editor.open(project.resolve("symbols.csv"), "Symbol,Address,Comment|Strat,I0.0,|Lamp,Q0.0,");
    editor.awaitProblems(main, "");
  }

  @Test
  void whatCannotBeCheckedSaysWhy() throws Exception {
    editor.awaitProblems(
        editor.open(folder.resolve("lone.awl"), "LD I0.0"), "0:0-7 .*only its layout is checked.*");
    Files.writeString(project.resolve("hardware.plc"), "<broken");
    editor.type(main, PROGRAM);
    editor.awaitProblems(main, ".*hardware\\.plc:1.*");
    editor.texts().didClose(new DidCloseTextDocumentParams(main));
    editor.awaitProblems(main, "");
  }

  @Test
  void itCompletesExplainsOutlinesFoldsAndColours() throws Exception {
    TextDocumentService texts = editor.texts();
    assertEquals(
        "Start",
        texts
            .completion(new CompletionParams(main, new Position(1, 6)))
            .get()
            .getLeft()
            .get(0)
            .getLabel());
    assertContains(
        "The green button",
        texts
            .hover(new HoverParams(main, new Position(1, 4)))
            .get()
            .getContents()
            .getRight()
            .getValue());
    assertContains("启动", texts.documentSymbol(new DocumentSymbolParams(main)).get());
    assertEquals(
        List.of(new FoldingRange(0, 2)),
        texts.foldingRange(new FoldingRangeRequestParams(main)).get());
    editor.type(main, "LD I0.0 // on|= Q0.0");
    assertEquals(
        List.of(0, 0, 2, 0, 0, 0, 3, 4, 4, 0, 0, 5, 5, 1, 0, 1, 0, 1, 0, 0, 0, 2, 4, 4, 0),
        texts.semanticTokensFull(new SemanticTokensParams(main)).get().getData());
  }

  @Test
  void itFindsRenamesAndFormats() throws Exception {
    TextDocumentService texts = editor.texts();
    Position start = new Position(1, 4);
    Location definition =
        texts.definition(new DefinitionParams(main, start)).get().getLeft().get(0);
    assertEquals(project.resolve("symbols.csv").toUri().toString(), definition.getUri());
    assertEquals(
        List.of("1:3-8"),
        texts
            .references(new ReferenceParams(main, start, new ReferenceContext(false)))
            .get()
            .stream()
            .map(use -> Editor.text(use.getRange()))
            .toList());
    Fixtures.write(project.resolve("tests/on.scenario"), "set Start = 1");
    assertEquals(
        List.of("main.awl 1:3-8 Go", "on.scenario 0:4-9 Go", "symbols.csv 1:0-5 Go"),
        edits(texts.rename(new RenameParams(main, start, "Go")).get()));
    assertContains(
        "Lamp",
        assertThrows(
                ExecutionException.class,
                () -> texts.rename(new RenameParams(main, start, "Lamp")).get())
            .getCause()
            .getMessage());
    assertContains(
        "LD     Start",
        texts
            .formatting(new DocumentFormattingParams(main, new FormattingOptions(2, true)))
            .get()
            .get(0)
            .getNewText());
  }

  @Test
  void itKnowsIlAndScenariosToo() throws Exception {
    Path other =
        Fixtures.project(
            Files.createDirectory(folder.resolve("other")), "TM200CE24T", "", "LD %I0.0|ST %Q0.0");
    editor.awaitProblems(
        editor.open(other.resolve("program/main.il"), "LD %I0.0|ST %Q0.99"), "1:3-9 .*");
    editor.awaitProblems(
        editor.open(project.resolve("tests/a.scenario"), "set Strat = 1"), "0:.*Strat.*");
  }

  @Test
  void itEndsWhenAsked() throws Exception {
    assertTrue(editor.leave(true));
  }

  @Test
  void itEndsWhenTheEditorIsGone() throws Exception {
    assertFalse(editor.leave(false));
  }

  private static List<String> edits(WorkspaceEdit edit) {
    return edit.getChanges().entrySet().stream()
        .flatMap(
            file ->
                file.getValue().stream()
                    .map(
                        change ->
                            file.getKey().replaceFirst(".*/", "")
                                + " "
                                + Editor.text(change.getRange())
                                + " "
                                + change.getNewText()))
        .sorted()
        .toList();
  }
}
