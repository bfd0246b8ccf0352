// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.tests;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Label;
import org.rungsmith.diagram.picture.Picture;
import org.rungsmith.diagram.picture.Spot;
import org.rungsmith.diagram.picture.View;
import org.rungsmith.diagram.sheet.Notation;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.runtime.Services;
import org.rungsmith.ui.ProjectIndex;

/** A diagram tab of the active editor. Queries run on the UI thread. */
record Diagram(ProgramEditor editor, FigureCanvas canvas) {
  static Diagram of(ProgramEditor editor, String tab) throws Exception {
    Driver.doOnUi(() -> Driver.showTab(tab));
    Driver.find(Label.class, label -> label.getText().matches("F4 .*"));
    return new Diagram(editor, Driver.find(FigureCanvas.class, any -> true));
  }

  void type(String keys) {
    Keys.type(keys, canvas);
  }

  /** Waits for a field that opens after a drop. */
  void answer(String text) throws Exception {
    Driver.expect(true, () -> Keys.fieldIn(canvas).isPresent());
    type(text + "\n");
  }

  /**
   * The middle of a part of the first network, counting the parts of that kind as they are drawn.
   */
  Point pointOf(Predicate<Spot> kind, int index) {
    IFile file = editor.part().getEditorInput().getAdapter(IFile.class);
    Notation notation =
        Services.get(ProjectIndex.class).get(file.getProject()).project().orElseThrow().notation();
    List<Picture> pictures =
        View.LADDER.draw(
            notation.read(new SourceFile(file.getLocation().toPath(), Driver.onUi(editor::text))),
            notation,
            List.of());
    List<Spot> spots =
        pictures.get(1).spots().stream()
            .filter(kind)
            .sorted(Comparator.comparingInt(Spot::y).thenComparingInt(spot -> spot.area().x()))
            .toList();
    Spot spot = spots.get(Math.floorMod(index, spots.size()));
    return new Point(spot.area().middleX(), pictures.get(0).height() + spot.y());
  }

  void click(Point point) {
    drag(point, point);
  }

  void drag(Point from, Point to) {
    Driver.drag(canvas, from, to);
  }

  /** Searches the palette, and drops the tool whose label ends so. */
  void dropFromPalette(String search, String label, Point point) throws Exception {
    Driver.dropFromTree("Search", search, label, canvas, point);
  }

  /** The program's instructions and headings, in one line. */
  String text() {
    return editor
        .text()
        .lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .filter(line -> !line.matches("|.*_BLOCK.*|TITLE=|BEGIN|SECTION.*"))
        .collect(Collectors.joining("|"));
  }

  String selectedText() {
    return ((ITextSelection) editor.part().getSelectionProvider().getSelection()).getText();
  }

  /** Whether a part of the first network is drawn with power. */
  boolean hasPower(Point point) {
    RGB colour = Driver.colourAt(canvas, point.x, point.y);
    return colour.green > colour.red + 60 && colour.green > colour.blue + 30;
  }

  void paintNow() {
    canvas.getLightweightSystem().getUpdateManager().performUpdate();
    canvas.update();
  }
}
