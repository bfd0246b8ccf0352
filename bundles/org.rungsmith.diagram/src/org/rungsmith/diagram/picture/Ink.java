// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.diagram.picture;

/** The role of a colour. Each has its colour on paper, which a dark screen changes. */
public enum Ink {
  WIRE(0x37474F),
  TEXT(0x1C252B),
  SYMBOL(0x1450AA),
  QUIET(0x6B7780),
  COMMENT(0x3F7345),
  ERROR(0xC62828),
  WARNING(0xB26A00),
  PAPER(0xFFFFFF),
  BOX(0xF3F6F8),
  BAND(0xE9EEF2),
  REMOVED(0xFDDCDC),
  ADDED(0xD5F2D9),
  POWER(0x08873F),
  LIT(0x9FE6B8),
  IDLE(0xA9B1B7);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  public int rgb() {
    return rgb;
  }
}
