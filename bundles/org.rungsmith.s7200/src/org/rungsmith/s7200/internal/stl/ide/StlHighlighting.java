// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.stl.ide;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.syntaxcoloring.HighlightingStyles;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.rungsmith.s7200.internal.addresses.S7Address;
import org.rungsmith.s7200.internal.stl.syntax.Argument;
import org.rungsmith.s7200.internal.stl.syntax.Statement;
import org.rungsmith.s7200.internal.stl.syntax.Variable;

/** Colours by role. Addresses, which most of a program is made of, keep the plain colour. */
public final class StlHighlighting implements ISemanticHighlightingCalculator {
  private static final Pattern NUMBER = Pattern.compile("(?i)((B|W|DW)#)?[-+.\\d].*");

  @Override
  public void provideHighlightingFor(
      XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator cancel) {
    for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      if (!leaf.getText().isBlank() && !leaf.getText().equals(",")) {
        acceptor.addPosition(leaf.getTotalOffset(), leaf.getTotalLength(), styleOf(leaf));
      }
    }
  }

  private static String styleOf(ILeafNode leaf) {
    String text = leaf.getText();
    if (text.startsWith("//") || text.regionMatches(true, 0, "TITLE=", 0, "TITLE=".length())) {
      return HighlightingStyles.COMMENT_ID;
    }
    EObject element = leaf.getSemanticElement();
    if (element instanceof Statement) {
      return HighlightingStyles.KEYWORD_ID;
    }
    if (element instanceof Argument) {
      return styleOfOperand(text);
    }
    return element instanceof Variable variable && text.equals(variable.getName())
        ? HighlightingStyles.DEFINITION_ID
        : HighlightingStyles.TYPE_ID;
  }

  private static String styleOfOperand(String text) {
    if (text.startsWith("'") || text.startsWith("\"")) {
      return HighlightingStyles.STRING_ID;
    }
    if (NUMBER.matcher(text).matches()) {
      return HighlightingStyles.NUMBER_ID;
    }
    return S7Address.parse(text.replaceFirst("^[*&]", "")).isPresent()
        ? HighlightingStyles.DEFAULT_ID
        : HighlightingStyles.DEFINITION_ID;
  }
}
