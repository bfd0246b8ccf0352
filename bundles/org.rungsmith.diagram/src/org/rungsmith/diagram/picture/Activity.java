// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.diagram.picture;

import java.util.Optional;
import java.util.Set;
import org.rungsmith.diagram.circuit.Element;
import org.rungsmith.diagram.circuit.Route;

/** What a running program, a test or a comparison adds to the picture of a network. */
public interface Activity {
  Activity NONE = new Activity() {};

  /** Beside an operand. The text is empty for a bit that its symbol shows. */
  record Reading(String text, boolean forced) {}

  /** Whether the network is known not to have run. */
  default boolean isIdle() {
    return false;
  }

  /** Whether power comes to a position. */
  default boolean hasPower(Route route) {
    return false;
  }

  /** For logic, whether it would let power through; for an output, whether it has power. */
  default boolean isOn(Route node) {
    return false;
  }

  /** Whether the branch that starts there would let power through. */
  default boolean conducts(Route start) {
    return false;
  }

  default Optional<Reading> readingOf(Element element, int operand) {
    return Optional.empty();
  }

  default Optional<Ink> tintOf(Element element) {
    return Optional.empty();
  }

  /** Those of an element, or else of the whole network. */
  default Set<Sign> signsOf(Optional<Element> element) {
    return Set.of();
  }
}
