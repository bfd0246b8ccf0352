// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.help;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Shows one page, and reports clicks on its links. */
final class PageText {
  private static final int MARGIN = 14;
  private static final int INDENT = 24;
  private static final Color LABEL = new Color(128, 128, 128);

  private final StyledText text;
  private List<Page.Mark> marks = List.of();

  PageText(Composite parent, Consumer<String> follow) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                linkAt(text.getOffsetAtPoint(new Point(event.x, event.y))).isPresent()
                    ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    text.addListener(
        SWT.MouseUp,
        event ->
            linkAt(text.getOffsetAtPoint(new Point(event.x, event.y)))
                .filter(any -> text.getSelectionCount() == 0)
                .ifPresent(follow));
    text.addListener(
        SWT.KeyDown,
        event ->
            linkAt(text.getCaretOffset())
                .filter(any -> event.character == SWT.CR)
                .ifPresent(follow));
  }

  StyledText control() {
    return text;
  }

  void show(Page page, int offset) {
    marks = page.marks();
    text.setText(page.text());
    TextPresentation styles = new TextPresentation();
    for (int i = marks.size() - 1; i >= 0; i--) {
      Page.Mark mark = marks.get(i);
      int line = text.getLineAtOffset(mark.start());
      if (mark.look() == Page.Look.INDENT) {
        int count = text.getLineAtOffset(mark.end()) - line + 1;
        text.setLineIndent(line, count, INDENT);
        text.setLineWrapIndent(line, count, INDENT);
      } else if (mark.end() > mark.start()) {
        styles.mergeStyleRange(style(mark));
      }
    }
    TextPresentation.applyTextPresentation(styles, text);
    text.setCaretOffset(offset);
    text.setTopIndex(text.getLineAtOffset(offset));
    // Or the margin would cover the line.
    text.setTopPixel(Math.max(0, text.getTopPixel() - MARGIN));
  }

  /** Selects the next occurrence, going round at the end. */
  void find(String wanted) {
    Matcher found =
        Pattern.compile(Pattern.quote(wanted), Pattern.CASE_INSENSITIVE).matcher(text.getText());
    if (found.find(text.getSelection().y) || found.find(0)) {
      text.setSelection(found.start(), found.end());
    } else {
      text.getDisplay().beep();
    }
  }

  private StyleRange style(Page.Mark mark) {
    StyleRange style = new StyleRange(mark.start(), mark.end() - mark.start(), null, null);
    switch (mark.look()) {
      case HEADING -> style.font = JFaceResources.getHeaderFont();
      case CODE ->
          style.font =
              marks.stream()
                      .anyMatch(
                          outer ->
                              outer.look() == Page.Look.ENTRY
                                  && outer.start() <= mark.start()
                                  && mark.end() <= outer.end())
                  ? JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT)
                  : JFaceResources.getTextFont();
      case LABEL -> style.foreground = LABEL;
      case LINK -> {
        style.foreground = JFaceColors.getHyperlinkText(text.getDisplay());
        style.underline = true;
      }
      default -> style.fontStyle = SWT.BOLD;
    }
    return style;
  }

  private Optional<String> linkAt(int offset) {
    return marks.stream()
        .filter(
            mark -> mark.look() == Page.Look.LINK && mark.start() <= offset && offset < mark.end())
        .map(Page.Mark::target)
        .findFirst();
  }
}
