// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.family;

import java.util.Optional;
import org.rungsmith.model.project.Symbol;
import org.rungsmith.runtime.connection.Address;

/**
 * An input or output.
 *
 * @param device the configured hardware that has it, if any does
 */
public record Terminal(
    Address address, Direction direction, Optional<String> device, Optional<Symbol> symbol) {
  /** As the controller sees it. */
  public enum Direction {
    INPUT,
    OUTPUT
  }
}
