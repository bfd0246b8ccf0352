// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.family;

import java.util.List;
import java.util.Map;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.hardware.Property;
import org.rungsmith.runtime.internal.Messages;

/**
 * Shows and works an axis, a loop or the like in a running controller. The IDE supplies the
 * widgets.
 */
public interface ControlPanel {
  /** What it shows, as a table. */
  record Display(List<String> titles, List<List<String>> rows) {}

  /** Its operand is as a user would type it into a trend. */
  record Curve(String label, String operand) {}

  String title();

  /** With none, it has no plot. */
  default List<Curve> plotted() {
    return List.of();
  }

  /** A few times a second, while it can be seen. */
  Display read(Connection connection) throws ConnectionException, InvalidTextException;

  /** What its commands need to know. */
  default List<Property> fields() {
    return List.of();
  }

  /** The labels of its buttons. */
  default List<String> commands() {
    return List.of();
  }

  /** The values go by the names of the fields. */
  default void perform(String command, Map<String, String> values, Connection connection)
      throws ConnectionException, InvalidTextException {
    throw new ConnectionException(Messages.text("connection.cannot"));
  }
}
