// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.resource.XtextResource;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.model.source.TextFiles;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.Services;
import org.rungsmith.runtime.project.EditedProgram;
import org.rungsmith.ui.ProjectIndex;

/**
 * An editor's text at one moment, parsed in the setting of its project. Each request makes its own,
 * off the UI thread, so nothing is shared between threads.
 *
 * @param file absent unless the text is one of a PLC project's programs or scenarios
 */
record ParsedDocument(
    Injector services, XtextResource resource, SourceFile source, Optional<IFile> file) {
  static Optional<ParsedDocument> of(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer == null || buffer.getLocation() == null) {
      return Optional.empty();
    }
    Optional<IFile> file =
        Optional.ofNullable(FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()))
            .filter(ParsedDocument::isInProgram);
    Path path = file.map(IFile::getLocation).orElse(buffer.getLocation()).toPath();
    SourceFile source = new SourceFile(path, document.get());
    return Services.get(Languages.class)
        .servicesFor(TextFiles.extension(path))
        .map(services -> parse(services, source, file));
  }

  private static boolean isInProgram(IFile file) {
    return ProjectIndex.isPlcProject(file.getProject())
        && Stream.of(ProjectLayout.PROGRAM, ProjectLayout.TESTS)
            .anyMatch(folder -> file.getProject().getFolder(folder).contains(file));
  }

  private static ParsedDocument parse(Injector services, SourceFile source, Optional<IFile> file) {
    XtextResource resource = services.getInstance(XtextResource.class);
    resource.setURI(URI.createFileURI(source.path().toString()));
    try {
      resource.load(
          new ByteArrayInputStream(source.text().getBytes(UTF_8)),
          Map.of(XtextResource.OPTION_ENCODING, UTF_8.name()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    file.flatMap(found -> Services.get(ProjectIndex.class).get(found.getProject()).project())
        .ifPresent(project -> EditedProgram.attach(resource, project, source));
    return new ParsedDocument(services, resource, source, file);
  }

  <T> T service(Class<T> type) {
    return services.getInstance(type);
  }

  /** The text as Xtext's editor services take it. */
  Document document() {
    return new Document(0, source.text());
  }

  TextDocumentIdentifier identifier() {
    return new TextDocumentIdentifier(resource.getURI().toString());
  }
}
