// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.util.CancelIndicator;

/** Offers a language's proposals. The Generic Editor asks for them off the UI thread. */
public final class Completion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return ParsedDocument.of(viewer.getDocument())
        .filter(parsed -> offset <= parsed.source().text().length())
        .stream()
        .flatMap(parsed -> proposals(parsed, offset))
        .toArray(ICompletionProposal[]::new);
  }

  private static Stream<Proposal> proposals(ParsedDocument parsed, int offset) {
    org.eclipse.lsp4j.Position caret = parsed.document().getPosition(offset);
    CompletionParams request = new CompletionParams(parsed.identifier(), caret);
    return parsed
        .service(ContentAssistService.class)
        .createCompletionList(
            parsed.document(), parsed.resource(), request, CancelIndicator.NullImpl)
        .getItems()
        .stream()
        .map(
            item ->
                new Proposal(
                    item,
                    offset
                        - caret.getCharacter()
                        + item.getTextEdit().getLeft().getRange().getStart().getCharacter()));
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
