// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.internal.editor.ide;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.rungsmith.scenario.internal.editor.syntax.Sentence;

/** Explains a statement, or says what a symbol stands for. */
public final class ScenarioHover implements IHoverService {
  @Override
  public Hover hover(
      Document document, XtextResource resource, HoverParams params, CancelIndicator cancel) {
    return Optional.ofNullable(
            NodeModelUtils.findLeafNodeAtOffset(
                resource.getParseResult().getRootNode(), document.getOffSet(params.getPosition())))
        .flatMap(leaf -> helpOn(leaf.getText(), leaf.getSemanticElement(), resource))
        .map(text -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)))
        .orElse(EMPTY_HOVER);
  }

  private static Optional<String> helpOn(String word, EObject element, XtextResource resource) {
    boolean first =
        element instanceof Sentence sentence
            && sentence.getTexts().stream()
                .dropWhile(text -> text.endsWith(":"))
                .limit(1)
                .anyMatch(word::equals);
    return first
        ? EditedScenario.helpOn(word)
        : EditedScenario.of(resource).symbols().stream()
            .filter(symbol -> symbol.getName().equalsIgnoreCase(word))
            .findFirst()
            .map(
                symbol ->
                    (symbol.getName() + " = " + symbol.getAddress() + "\n" + symbol.getComment())
                        .strip());
  }
}
