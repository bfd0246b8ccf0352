// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.cards;

/** Why a controller cannot do what its card asks for. */
public final class CardException extends Exception {
  /** What is wrong with a stored application, for a controller that logs a code. */
  public enum Defect {
    OTHER,
    CONTROLLER,
    HEADER,
    CHECKSUM
  }

  private final Defect defect;

  public CardException(String message) {
    this(Defect.OTHER, message);
  }

  public CardException(Defect defect, String message) {
    super(message);
    this.defect = defect;
  }

  public Defect defect() {
    return defect;
  }
}
