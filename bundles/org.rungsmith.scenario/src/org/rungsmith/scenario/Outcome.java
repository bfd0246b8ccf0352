// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario;

import java.nio.file.Path;
import java.util.Optional;
import org.rungsmith.model.source.TextFiles;

/**
 * How a scenario ended.
 *
 * @param failure the first thing that went wrong, starting with its line; absent if it passed
 */
public record Outcome(Path scenario, Optional<String> failure) {
  public String name() {
    return TextFiles.baseName(scenario);
  }

  public boolean passed() {
    return failure.isEmpty();
  }
}
