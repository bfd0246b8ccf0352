// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.rungsmith.ui.Icon;

/**
 * A proposal that replaces the text from its start to the caret, and narrows as the user types on.
 */
record Proposal(CompletionItem item, int start)
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private String text() {
    return item.getTextEdit().getLeft().getNewText();
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    replace(viewer.getDocument(), offset);
  }

  @Override
  public void apply(IDocument document) {
    org.eclipse.lsp4j.Range typed = item.getTextEdit().getLeft().getRange();
    replace(document, start + typed.getEnd().getCharacter() - typed.getStart().getCharacter());
  }

  private void replace(IDocument document, int end) {
    try {
      document.replace(start, end - start, text());
    } catch (BadLocationException e) {
      throw new IllegalStateException("the proposal is out of date", e);
    }
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    try {
      String typed = document.get(start, offset - start);
      // A sigil, as of a local variable, need not be typed.
      return Stream.of(text(), text().replaceFirst("^[#%]", ""))
          .anyMatch(name -> name.regionMatches(true, 0, typed, 0, typed.length()));
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(start + text().length(), 0);
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(item.getLabel())
        .append("  " + Objects.toString(item.getDetail(), ""), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public String getAdditionalProposalInfo() {
    return item.getDocumentation() == null ? null : item.getDocumentation().getLeft();
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return HoverHelp.PLAIN_TEXT;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int completionOffset) {
    return text();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int completionOffset) {
    return start;
  }

  @Override
  public Image getImage() {
    return JFaceResources.getResources()
        .get(
            (item.getKind() == CompletionItemKind.Variable ? Icon.SYMBOLS : Icon.BLOCK)
                .descriptor());
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // Nothing is previewed.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // Nothing is previewed.
  }
}
