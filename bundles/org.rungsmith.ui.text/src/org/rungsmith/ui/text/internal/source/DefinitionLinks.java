// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal.source;

import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rungsmith.runtime.family.SourceTools;
import org.rungsmith.ui.Ide;
import org.rungsmith.ui.text.internal.Messages;
import org.rungsmith.ui.text.internal.ParsedDocument;

/**
 * Makes each word a link to its definition. What it means is looked up only when it is followed.
 */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\w.%]+");

  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (editor == null || !ParsedDocument.isPossibleIn(editor)) {
      return null;
    }
    try {
      IRegion line = viewer.getDocument().getLineInformationOfOffset(region.getOffset());
      int column = region.getOffset() - line.getOffset();
      return WORD.matcher(
              viewer.getDocument().get(line.getOffset(), line.getLength()).replaceFirst("//.*", ""))
          .results()
          .filter(word -> word.start() <= column && column <= word.end())
          .findFirst()
          .map(
              word ->
                  new IHyperlink[] {
                    new Link(
                        editor, new Region(line.getOffset() + word.start(), word.group().length()))
                  })
          .orElse(null);
    } catch (BadLocationException e) {
      return null;
    }
  }

  private record Link(ITextEditor editor, IRegion word) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return word;
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return Messages.text("source.definition");
    }

    @Override
    public void open() {
      Caret.performAt(
          editor,
          word.getOffset(),
          getHyperlinkText(),
          caret ->
              caret
                  .subject()
                  .flatMap(SourceTools.Subject::definition)
                  .ifPresentOrElse(
                      place -> Ide.show(caret.owner(), place),
                      () -> Caret.say(Messages.text("source.noDefinition"))));
    }
  }
}
