// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.rungsmith.runtime.Services;

/** Gives the editors of PLC programs an outline. */
public final class OutlineAdapterFactory implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    ITextEditor editor = (ITextEditor) adaptable;
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    String extension =
        Objects.toString(
            IPath.fromOSString(editor.getEditorInput().getName()).getFileExtension(), "");
    boolean isProgram =
        viewer != null && Services.get(Languages.class).knows(extension.toLowerCase(Locale.ROOT));
    return isProgram ? type.cast(new OutlinePage(editor, EditorState.of(viewer))) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
