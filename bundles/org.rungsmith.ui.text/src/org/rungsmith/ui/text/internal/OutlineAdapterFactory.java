// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Gives the editors of PLC programs an outline. */
public final class OutlineAdapterFactory implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    ITextEditor editor = (ITextEditor) adaptable;
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    boolean isProgram = viewer != null && ParsedDocument.isPossibleIn(editor);
    return isProgram ? type.cast(new OutlinePage(editor, EditorState.of(viewer))) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
