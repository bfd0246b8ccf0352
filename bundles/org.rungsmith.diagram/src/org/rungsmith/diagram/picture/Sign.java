// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.diagram.picture;

/** What the debugger puts on a rung, an element or a step. */
public enum Sign {
  ACTIVE,
  BREAKPOINT,
  /** The program stands here. */
  CURRENT;

  void drawOn(Stroke.Area area, Pen pen) {
    int right = area.x() + area.width();
    int bottom = area.y() + area.height();
    switch (this) {
      case ACTIVE -> pen.tint(Ink.LIT, area);
      case BREAKPOINT ->
          pen.text(
              Ink.ERROR,
              true,
              area.x() - Stroke.Text.LETTER - 1,
              area.y() + Stroke.Text.LINE / 2,
              "●");
      case CURRENT ->
          pen.lines(
              Ink.WARNING,
              2,
              area.x(),
              area.y(),
              right,
              area.y(),
              right,
              bottom,
              area.x(),
              bottom,
              area.x(),
              area.y());
    }
  }
}
