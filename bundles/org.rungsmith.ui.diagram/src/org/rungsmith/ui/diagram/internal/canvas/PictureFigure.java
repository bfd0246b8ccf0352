// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.diagram.internal.canvas;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.swt.SWT;
import org.rungsmith.diagram.picture.Ink;
import org.rungsmith.diagram.picture.Picture;
import org.rungsmith.diagram.picture.Spot;
import org.rungsmith.diagram.picture.Stroke;

/** One picture, with the selection on it, and the places where something can be dropped. */
final class PictureFigure extends Figure {
  private static final int VEIL = 36;
  private static final int DOT = 7;

  private Picture picture = new Picture(0, 0, List.of(), List.of());
  private Picture plain = picture;
  private List<Stroke.Area> selected = List.of();
  private boolean showsTargets;

  /** The one that is painted may have made room for values. */
  void setPictures(Picture withoutValues, Picture painted) {
    plain = withoutValues;
    if (painted != picture) {
      picture = painted;
      setPreferredSize(new Dimension(painted.width(), painted.height()));
      repaint();
    }
  }

  int height() {
    return picture.height();
  }

  /** Where a spot of the plain picture is painted. */
  Stroke.Area shown(Stroke.Area area) {
    return plain.spots().stream()
        .filter(spot -> plain != picture && spot.area().equals(area))
        .flatMap(spot -> picture.spots().stream().filter(spot::isSameAs))
        .map(Spot::area)
        .findFirst()
        .orElse(area);
  }

  void setSelected(List<Stroke.Area> areas) {
    if (!areas.equals(selected)) {
      selected = areas;
      repaint();
    }
  }

  void showTargets(boolean shown) {
    showsTargets = shown;
    repaint();
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.pushState();
    graphics.translate(getBounds().x, getBounds().y);
    graphics.setAntialias(SWT.ON);
    Painter.onScreen().paint(graphics, picture);
    graphics.setForegroundColor(Painter.colourOf(Ink.SYMBOL));
    graphics.setBackgroundColor(Painter.colourOf(Ink.SYMBOL));
    graphics.setLineWidth(1);
    for (Spot spot : showsTargets ? picture.spots() : List.<Spot>of()) {
      if (spot.isWire()) {
        graphics.fillOval(spot.area().middleX() - DOT / 2, spot.y() - DOT / 2, DOT, DOT);
      }
    }
    selected.stream()
        .map(this::shown)
        .forEach(area -> graphics.drawRectangle(area.x(), area.y(), area.width(), area.height()));
    graphics.setAlpha(VEIL);
    selected.stream()
        .map(this::shown)
        .forEach(area -> graphics.fillRectangle(area.x(), area.y(), area.width(), area.height()));
    graphics.popState();
  }
}
