// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.rungsmith.model.source.Place;

/**
 * Keeps an editor's folds in step with its text. A fold that still fits stays as the user left it.
 */
final class Folds {
  private Folds() {}

  static void update(ITextViewer viewer, List<Place> ranges) {
    ProjectionAnnotationModel model =
        viewer instanceof ProjectionViewer folding ? folding.getProjectionAnnotationModel() : null;
    if (model == null) {
      return;
    }
    Set<Position> wanted =
        ranges.stream()
            .map(range -> wholeLines(viewer.getDocument(), range))
            .collect(Collectors.toCollection(HashSet::new));
    List<Annotation> outdated = new ArrayList<>();
    List<Annotation> kept = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> (wanted.remove(model.getPosition(fold)) ? kept : outdated).add(fold));
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    // The ruler repaints only on a change to the model, which folds that merely moved are not.
    Annotation[] touched = kept.stream().limit(1).toArray(Annotation[]::new);
    model.modifyAnnotations(outdated.toArray(Annotation[]::new), added, touched);
  }

  private static Position wholeLines(IDocument document, Place range) {
    try {
      int start = document.getLineInformationOfOffset(range.offset()).getOffset();
      int lastLine = document.getLineOfOffset(range.offset() + range.length());
      return new Position(
          start, document.getLineOffset(lastLine) + document.getLineLength(lastLine) - start);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("the range is not of this document", e);
    }
  }
}
