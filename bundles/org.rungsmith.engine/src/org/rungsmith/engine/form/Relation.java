// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.form;

/** A signed comparison. With a REAL that is not a number, only {@link #NOT_EQUAL} holds. */
public enum Relation {
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL
}
