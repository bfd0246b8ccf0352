// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.connection;

import java.util.Map;

/** One kind of controller link. Register it as an OSGi service. */
public interface ConnectionProvider {
  /** The name by which a {@link Target} asks for it. */
  String id();

  Connection open(Map<String, String> settings) throws ConnectionException;
}
