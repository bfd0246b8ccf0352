// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.stl.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.rungsmith.fixtures.Fixtures.assertContains;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.project.EditedProgram;

/** The services as any Xtext client calls them. A "^" marks the caret. */
class EditorServicesTest {
  private static final Injector SERVICES = new StlIdeSetup().createInjectorAndDoEMFRegistration();
  private static final TextDocumentIdentifier FILE = new TextDocumentIdentifier("main.awl");
  private static final String PUMP =
      "|SUBROUTINE_BLOCK Pump:SBR1|VAR_INPUT|speed:INT;|END_VAR|BEGIN|Network 1 // Drive|LD Start|%s|END_SUBROUTINE_BLOCK";

  @TempDir Path folder;
  private XtextResource resource;
  private Document document;
  private Position caret;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      mov^; MOVB MOVD MOVR MOVW
      LDW<^; LDW< LDW<= LDW<>
      LD I0.0|  GE^; ''
      LD S^; Start
      LD I0.0|MOVW 1, S^; Setting
      LD I0.0|MOVW S^, VW0; Setting Slow
      LD I0.0|TON ^; Delay
      LD I0.0|CALL ^; Pump
      LD I0.0|CALL Pump, Sl^; Slow
      LD I0.0 // S^; ''
      LD I0.0, ^; ''
      """)
  void proposesWhatFits(String lines, String expected) throws Exception {
    open(lines + PUMP.formatted("NOT"));
    assertEquals(expected, proposals());
  }

  @Test
  void proposesTheLocalsOfItsBlock() throws Exception {
    open("LD I0.0" + PUMP.formatted("MOVW sp^"));
    assertEquals("#speed", proposals());
  }

  @Test
  void proposesInAnEmptyFile() throws Exception {
    open("^");
    assertContains("LDN", proposals());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      T^ON Delay, 5; On-delay
      TON De^lay, 5; T37 is for TON, TOF, and ticks every 100 ms
      A I0^.0; Green button
      MOVW #sp^eed, VW0; #speed = LW0
      CALL Pu^mp, 1; speed: a signed word
      """)
  void explainsWhatIsUnderThePointer(String line, String expected) throws Exception {
    open("LD I0.0" + PUMP.formatted(line));
    assertContains(
        expected,
        SERVICES
            .getInstance(IHoverService.class)
            .hover(document, resource, new HoverParams(FILE, caret), CancelIndicator.NullImpl)
            .getContents()
            .getRight()
            .getValue());
  }

  @Test
  void coloursByRole() throws Exception {
    open("^Network 1 // a|CALL Pump, VW0, -1.5, 'x'");
    List<String> styles = new ArrayList<>();
    SERVICES
        .getInstance(ISemanticHighlightingCalculator.class)
        .provideHighlightingFor(
            resource, (offset, length, ids) -> styles.add(ids[0]), CancelIndicator.NullImpl);
    assertEquals(
        "type type comment keyword definition default number string", String.join(" ", styles));
  }

  @Test
  void outlinesAndFoldsBlocksAndNetworks() throws Exception {
    open("^LD I0.0" + PUMP.formatted("NOT"));
    List<DocumentSymbol> outline =
        SERVICES
            .getInstance(HierarchicalDocumentSymbolService.class)
            .getSymbols(resource, CancelIndicator.NullImpl);
    assertEquals(
        List.of("MAIN (OB1)", "Pump (SBR1)"),
        outline.stream().map(DocumentSymbol::getName).toList());
    assertEquals("Drive", outline.get(1).getChildren().get(0).getDetail());
    assertEquals(
        List.of("1-9", "2-4", "6-8"),
        SERVICES
            .getInstance(IFoldingRangeProvider.class)
            .getFoldingRanges(resource, CancelIndicator.NullImpl)
            .stream()
            .map(
                fold ->
                    document.getPosition(fold.getOffset()).getLine()
                        + "-"
                        + document.getPosition(fold.getOffset() + fold.getLength()).getLine())
            .toList());
  }

  @Test
  void everyServiceCopesWithEveryHalfTypedText() throws Exception {
    String whole =
        "ORGANIZATION_BLOCK M:OB1|TITLE=t|BEGIN|Network 1|LD Start|CALL Pump:SBR1, 'a'|END_ORGANIZATION_BLOCK"
            + PUMP.formatted("NOT");
    for (int length = 0; length < whole.length(); length++) {
      open(whole.substring(0, length) + "^");
      assertNotNull(proposals());
      assertNotNull(
          SERVICES
              .getInstance(IResourceValidator.class)
              .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl));
      assertNotNull(
          SERVICES
              .getInstance(IFoldingRangeProvider.class)
              .getFoldingRanges(resource, CancelIndicator.NullImpl));
      assertNotNull(
          SERVICES
              .getInstance(HierarchicalDocumentSymbolService.class)
              .getSymbols(resource, CancelIndicator.NullImpl));
    }
  }

  private String proposals() {
    return SERVICES
        .getInstance(ContentAssistService.class)
        .createCompletionList(
            document, resource, new CompletionParams(FILE, caret), CancelIndicator.NullImpl)
        .getItems()
        .stream()
        .map(CompletionItem::getLabel)
        .collect(Collectors.joining(" "));
  }

  private void open(String lines) throws Exception {
    if (!ProjectLayout.isProject(folder)) {
      Fixtures.project(
          folder, "CPU224", "Start,I0.0,Green button|Setting,VW0|Slow,100|Delay,T37", "");
    }
    String text = lines.replace('|', '\n').replace("^", "");
    document = new Document(0, text);
    caret = document.getPosition(lines.indexOf('^'));
    resource = SERVICES.getInstance(XtextResource.class);
    resource.setURI(URI.createURI(FILE.getUri()));
    resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), Map.of());
    EditedProgram.attach(
        resource,
        Fixtures.projects().load(folder),
        new SourceFile(folder.resolve("program/main.awl"), text));
  }
}
