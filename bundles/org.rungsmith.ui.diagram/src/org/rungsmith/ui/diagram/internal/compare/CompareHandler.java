// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.diagram.internal.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rungsmith.ui.diagram.internal.Messages;

/** Compares the text of the active editor with its saved file, or with another file. */
public final class CompareHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ITextEditor editor = Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class);
    IFile file = editor.getEditorInput().getAdapter(IFile.class);
    FileDialog dialog = new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN);
    dialog.setFilterPath(file.getParent().getLocation().toOSString());
    String other =
        event.getCommand().getId().endsWith("Saved")
            ? file.getLocation().toOSString()
            : dialog.open();
    if (other != null) {
      String edited = editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
      Version.compare(
          Messages.text("compare.editor", file.getName()),
          Messages.text("compare.edited", file.getName()),
          Messages.text("compare.saved", Path.of(other).getFileName()),
          new DiffNode(
              new Version(file, () -> edited.getBytes(UTF_8)),
              new Version(file, () -> Files.readAllBytes(Path.of(other)))));
    }
    return null;
  }
}
