// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.eclipse.xtext.ide.editor.syntaxcoloring.HighlightingStyles;
import org.rungsmith.language.editing.ParsedText.Span;

/** Paints the spans of the last parse in the theme's colours. */
public final class Highlighter extends PresentationReconciler {
  private static final String COLOUR_PREFIX = "org.rungsmith.ui.text.";

  private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
  private final IPropertyChangeListener themeListener = this::themeChanged;
  private ITextViewer viewer;
  private EditorState state;

  public Highlighter() {
    setDamager(new DefaultDamagerRepairer(new RuleBasedScanner()), IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    // First, so that the spans have followed an edit before its line is painted.
    state = EditorState.of(viewer);
    super.install(viewer);
    themes.addPropertyChangeListener(themeListener);
  }

  @Override
  public void uninstall() {
    themes.removePropertyChangeListener(themeListener);
    super.uninstall();
  }

  @Override
  protected TextPresentation createPresentation(IRegion damage, IDocument document) {
    TextPresentation presentation = new TextPresentation(damage, 16);
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    ColorRegistry colours = themes.getCurrentTheme().getColorRegistry();
    for (Span span : state.spans()) {
      int start = Math.max(span.offset(), damage.getOffset());
      int end = Math.min(span.end(), damage.getOffset() + damage.getLength());
      if (start < end) {
        int font = span.style().equals(HighlightingStyles.KEYWORD_ID) ? SWT.BOLD : SWT.NORMAL;
        presentation.addStyleRange(
            new StyleRange(
                start, end - start, colours.get(COLOUR_PREFIX + span.style()), null, font));
      }
    }
    return presentation;
  }

  private void themeChanged(PropertyChangeEvent event) {
    if (event.getProperty().startsWith(COLOUR_PREFIX)) {
      viewer.invalidateTextPresentation();
    }
  }
}
