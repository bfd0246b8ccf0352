// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.lsp4j.DocumentSymbol;
import org.rungsmith.language.editing.ParsedText;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.Problem;
import org.rungsmith.runtime.Services;
import org.rungsmith.ui.Ide;
import org.rungsmith.ui.ProblemMarkers;
import org.rungsmith.ui.ProjectIndex;

/** Shortly after each edit, renews colours, folds, outline and problems from one parse. */
public final class ProgramReconciler extends AbstractReconciler {
  private static final int DELAY_MILLIS = 150;
  private static final int LONGEST_DELAY_MILLIS = 1000;
  private static final int LETTERS_PER_MILLI = 100;

  private final ProjectIndex index = Services.get(ProjectIndex.class);
  private final Consumer<IProject> indexListener = this::projectChecked;
  private final Object markerLock = new Object();
  private volatile Optional<IFile> markedFile = Optional.empty();
  private ITextViewer viewer;

  public ProgramReconciler() {
    setIsIncrementalReconciler(false);
    setDelay(DELAY_MILLIS);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    super.install(textViewer);
    index.addListener(indexListener);
  }

  @Override
  public void uninstall() {
    index.removeListener(indexListener);
    super.uninstall();
    // Unsaved text goes with its editor, and so must its problems.
    markedFile.ifPresent(
        file ->
            Job.createSystem(
                    file.getName(),
                    (ICoreRunnable)
                        monitor -> {
                          synchronized (markerLock) {
                            index
                                .peek(file.getProject())
                                .ifPresent(
                                    state ->
                                        ProblemMarkers.replace(file, state.report().problems()));
                          }
                        })
                .schedule());
  }

  @Override
  protected void initialProcess() {
    process(null);
  }

  @Override
  protected void process(DirtyRegion region) {
    IDocument document = getDocument();
    if (document instanceof IDocumentExtension4 stamped) {
      long stamp = stamped.getModificationStamp();
      ParsedDocument.of(document)
          .ifPresent(
              parsed ->
                  analyse(
                      parsed,
                      () -> getDocument() == document && stamped.getModificationStamp() == stamp));
    }
  }

  private void analyse(ParsedDocument parsed, BooleanSupplier isCurrent) {
    List<ParsedText.Span> spans = parsed.text().spans();
    List<Place> folds = parsed.text().folds();
    List<DocumentSymbol> outline = parsed.text().outline();
    Ide.later(
        () -> {
          if (isCurrent.getAsBoolean() && viewer.getTextWidget() != null) {
            EditorState.of(viewer)
                .update(
                    spans,
                    outline,
                    () -> {
                      if (isCurrent.getAsBoolean()) {
                        Folds.update(viewer, folds);
                      }
                    });
          }
        });
    markedFile = parsed.file();
    parsed
        .file()
        .ifPresent(
            file -> {
              List<Problem> problems = parsed.text().problems();
              synchronized (markerLock) {
                if (isCurrent.getAsBoolean() && !getProgressMonitor().isCanceled()) {
                  ProblemMarkers.replace(file, problems);
                }
              }
            });
  }

  /** Symbols, hardware or another block may have changed. */
  private void projectChecked(IProject project) {
    if (markedFile.filter(file -> file.getProject().equals(project)).isPresent()) {
      Ide.later(this::forceReconciling);
    }
  }

  @Override
  protected void reconcilerDocumentChanged(IDocument document) {
    // A long file takes long to check, so that waits for a real pause in the typing.
    setDelay(
        Math.min(LONGEST_DELAY_MILLIS, DELAY_MILLIS + document.getLength() / LETTERS_PER_MILLI));
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
