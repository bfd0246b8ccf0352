// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Offers a language's proposals. The Generic Editor asks for them off the UI thread. */
public final class Completion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return ParsedDocument.of(viewer.getDocument()).stream()
        .flatMap(parsed -> proposals(parsed, offset))
        .toArray(ICompletionProposal[]::new);
  }

  private static Stream<Proposal> proposals(ParsedDocument parsed, int offset) {
    int lineStart = offset - parsed.text().source().place(offset, 0).column() + 1;
    return parsed.text().completions(offset).stream()
        .map(
            item ->
                new Proposal(
                    item,
                    lineStart + item.getTextEdit().getLeft().getRange().getStart().getCharacter()));
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
