// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.cards;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import org.rungsmith.runtime.project.PlcProject;

/** What a family's controllers do with a card. What a method throws goes to the event log. */
public interface CardRules {
  /** What the rules can do to the controller. */
  interface Host {
    boolean isRunning();

    /** Stops it, and keeps it in STOP until the card is removed. That may then restart it. */
    void hold(boolean restartsAfterwards);

    /** Its application as a file. Absent if it has none. */
    Optional<String> application();

    /** Takes the place of its application and clears its memory, unless the file does not fit. */
    void install(byte[] application) throws CardException;

    void erase();

    /** The controller's own files, which outlast a download. */
    Map<String, String> files();

    Optional<LocalDateTime> time();

    /** For the event log. */
    void note(String message);
  }

  /** While it has power. */
  void inserted(Card card, Host host) throws CardException;

  void poweredUp(Card card, Host host) throws CardException;

  /** Makes a card that brings the application to another controller. */
  void program(Card card, Host host) throws CardException;

  /** The project as a controller with these files runs it. */
  default PlcProject configured(PlcProject project, Map<String, String> files)
      throws CardException {
    return project;
  }
}
