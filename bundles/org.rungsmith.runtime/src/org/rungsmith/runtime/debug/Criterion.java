// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.debug;

import java.util.function.IntPredicate;
import org.rungsmith.runtime.connection.Address;

/** A comparison of an operand with a value. Those of a REAL are its bits. */
public record Criterion(Address address, Sign sign, int value) {
  /** The longer signs come first, so that a reader can try them in this order. */
  public enum Sign {
    UNEQUAL("<>", order -> order != 0),
    AT_MOST("<=", order -> order <= 0),
    AT_LEAST(">=", order -> order >= 0),
    EQUAL("=", order -> order == 0),
    BELOW("<", order -> order < 0),
    ABOVE(">", order -> order > 0);

    private final String text;
    private final IntPredicate accepts;

    Sign(String text, IntPredicate accepts) {
      this.text = text;
      this.accepts = accepts;
    }

    public String text() {
      return text;
    }
  }

  public boolean holdsFor(int actual) {
    double difference = address.numberOf(actual) - address.numberOf(value);
    return Double.isNaN(difference)
        ? sign == Sign.UNEQUAL
        : sign.accepts.test((int) Math.signum(difference));
  }
}
