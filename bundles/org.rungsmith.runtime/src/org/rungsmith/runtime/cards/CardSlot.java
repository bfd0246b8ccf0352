// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.cards;

import java.util.List;
import java.util.Optional;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.project.PlcProject;

/**
 * The card slot of an emulated controller. Each action returns what it has added to the event log.
 */
public interface CardSlot {
  /** What the controller has now, which a card may have brought or erased. */
  Optional<PlcProject> project();

  List<String> insert(Card card) throws ConnectionException;

  List<String> remove() throws ConnectionException;

  /** Writes the controller's application to the card that is in it. */
  List<String> program() throws ConnectionException;

  /** What it has added to the event log since it last had no power. */
  List<String> sincePowerUp();
}
