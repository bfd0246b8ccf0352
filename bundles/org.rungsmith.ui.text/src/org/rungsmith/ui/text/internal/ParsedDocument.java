// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rungsmith.language.editing.Languages;
import org.rungsmith.language.editing.ParsedText;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.Services;
import org.rungsmith.ui.ProjectIndex;

/**
 * An editor's text at one moment. Making one is not for the UI thread.
 *
 * @param file absent unless the text is one of a PLC project's programs or scenarios
 */
public record ParsedDocument(ParsedText text, Optional<IFile> file) {
  /** Whether an editor holds a text in one of the installed languages. */
  public static boolean isPossibleIn(ITextEditor editor) {
    return Services.get(Languages.class).knows(editor.getEditorInput().getName());
  }

  static Optional<ParsedDocument> of(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer == null || buffer.getLocation() == null) {
      return Optional.empty();
    }
    Optional<IFile> file =
        Optional.ofNullable(FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()))
            .filter(ParsedDocument::isInProgram);
    Path path = file.map(IFile::getLocation).orElse(buffer.getLocation()).toPath();
    return Services.get(Languages.class)
        .parse(
            new SourceFile(path, document.get()),
            file.flatMap(
                found -> Services.get(ProjectIndex.class).get(found.getProject()).project()))
        .map(text -> new ParsedDocument(text, file));
  }

  private static boolean isInProgram(IFile file) {
    return ProjectIndex.isPlcProject(file.getProject())
        && Stream.of(ProjectLayout.PROGRAM, ProjectLayout.TESTS)
            .anyMatch(folder -> file.getProject().getFolder(folder).contains(file));
  }
}
