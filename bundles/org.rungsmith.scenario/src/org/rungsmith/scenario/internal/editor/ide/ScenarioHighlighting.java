// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.internal.editor.ide;

import org.eclipse.xtext.ide.editor.syntaxcoloring.HighlightingStyles;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;

/** Colours the first word of a statement, its values and its comment. */
public final class ScenarioHighlighting implements ISemanticHighlightingCalculator {
  @Override
  public void provideHighlightingFor(
      XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator cancel) {
    boolean first = true;
    for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      String text = leaf.getText();
      if (text.isBlank()) {
        first |= text.matches("[\\r\\n]");
      } else {
        acceptor.addPosition(leaf.getTotalOffset(), leaf.getTotalLength(), styleOf(text, first));
        first &= text.endsWith(":");
      }
    }
  }

  private static String styleOf(String word, boolean first) {
    if (word.startsWith("//")) {
      return HighlightingStyles.COMMENT_ID;
    }
    if (first || word.matches("(?i)within|and|for|mode|sent|rejected")) {
      return word.endsWith(":") ? HighlightingStyles.TYPE_ID : HighlightingStyles.KEYWORD_ID;
    }
    return word.matches("['\"].*")
        ? HighlightingStyles.STRING_ID
        : word.matches("[-+\\d].*") ? HighlightingStyles.NUMBER_ID : HighlightingStyles.DEFAULT_ID;
  }
}
