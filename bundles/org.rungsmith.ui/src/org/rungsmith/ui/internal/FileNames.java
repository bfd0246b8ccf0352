// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal;

import java.util.Optional;

/** Names for new files and folders. */
public final class FileNames {
  private FileNames() {}

  /** Holds names to the rules of Windows everywhere, since projects travel. */
  public static Optional<String> objectionTo(String name) {
    boolean valid =
        name.matches("[^\\\\/:*?\"<>|\\p{Cntrl}]{1,100}")
            && !name.startsWith(".")
            && !name.endsWith(".");
    return valid ? Optional.empty() : Optional.of(Messages.text("name.invalid"));
  }
}
