// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.diagram.picture;

import java.util.List;
import org.rungsmith.diagram.circuit.Route;

/** The wires of a circuit, where things can be inserted. */
record Wires(Pen pen) {
  private static final int HALF = 10;

  /** A stretch that takes any width that it is given. */
  Piece plain(Route route, boolean stop) {
    return new Piece(
        Piece.GRID,
        HALF,
        HALF,
        (x, y, width) -> {
          pen.wire(x, y, x + width, y);
          pen.feed(pen.activity().hasPower(route), x + 1, y);
          pen.spot(
              stop ? Spot.Kind.STOP : Spot.Kind.WIRE,
              route,
              0,
              new Stroke.Area(x, y - HALF, width, 2 * HALF),
              y);
        });
  }

  /** An arrow where a branch needs an output. It is quiet where none is needed. */
  Piece openEnd(Route route, Ink ink) {
    int length = (ink == Ink.QUIET ? 1 : 3) * Piece.GRID;
    return new Piece(
        length + 4,
        HALF + 4,
        HALF + 4,
        (x, y, width) -> {
          pen.lines(ink, 1, x, y, x + length, y);
          pen.feed(pen.activity().hasPower(route), x, y);
          pen.lines(ink, 1, x + length - 5, y - 4, x + length, y, x + length - 5, y + 4);
          pen.spot(Spot.Kind.STOP, route, 0, new Stroke.Area(x, y - HALF, length + 4, 2 * HALF), y);
        });
  }

  /** An input that nothing is wired to. */
  Piece gap(Route route) {
    return new Piece(
        2 * Piece.GRID,
        HALF,
        HALF,
        (x, y, width) -> {
          pen.lines(Ink.QUIET, 1, x + width - HALF, y, x + width, y);
          pen.lines(
              Ink.QUIET,
              1,
              x + width - HALF - 5,
              y - 4,
              x + width - HALF,
              y,
              x + width - HALF - 5,
              y + 4);
          pen.spot(
              Spot.Kind.STOP,
              route,
              0,
              new Stroke.Area(x + width - 2 * Piece.GRID, y - HALF, 2 * Piece.GRID, 2 * HALF),
              y);
        });
  }

  /** Branches off one point, which may join again. */
  Piece branches(List<Piece> pieces, boolean join) {
    Piece.Stack stack = Piece.Stack.of(pieces);
    return new Piece(
        stack.width(),
        stack.up(),
        stack.down(),
        (x, y, width) -> {
          stack.paint(x, y, width);
          pen.wire(x, y, x, y + stack.last());
          if (join) {
            pen.wire(x + width, y, x + width, y + stack.last());
          }
        });
  }
}
