// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.debug;

import java.util.List;
import org.rungsmith.runtime.family.ProgramMap;

/**
 * What an instruction did in one scan. In a loop, that is its last turn.
 *
 * @param power whether power came to it
 * @param passes for a contact, whether it is closed; otherwise whether power left it
 * @param stack after it, from the top down
 */
public record LineStatus(
    int line, boolean ran, boolean power, boolean passes, String stack, List<Value> values) {
  /** An operand, by the name that the program gives it. */
  public record Value(String name, String text, boolean forced) {
    public static Value of(ProgramMap.Operand operand, int value, boolean forced) {
      return new Value(
          operand.name(),
          operand.real() ? Float.toString(Float.intBitsToFloat(value)) : Integer.toString(value),
          forced);
    }
  }

  public static LineStatus idle(int line) {
    return new LineStatus(line, false, false, false, "", List.of());
  }
}
