// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rungsmith.model.internal.Messages;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.source.TextFiles;

/** Where things are in a project folder. */
public final class ProjectLayout {
  public static final String HARDWARE = "hardware.plc";
  public static final String SYMBOLS = "symbols.csv";
  public static final String WATCH_LISTS = "watch.csv";
  public static final String PROGRAM = "program";
  public static final String TESTS = "tests";
  public static final String SCENARIO_EXTENSION = "scenario";

  private ProjectLayout() {}

  public static boolean isProject(Path folder) {
    return Files.isRegularFile(folder.resolve(HARDWARE));
  }

  public static void requireProject(Path folder) throws ProblemException {
    if (!isProject(folder)) {
      throw new ProblemException(Place.of(folder), Messages.text("project.none", HARDWARE));
    }
  }

  /** The files of a project's scenarios. */
  public static List<Path> scenarios(Path folder) throws ProblemException {
    Path tests = folder.resolve(TESTS);
    return Files.isDirectory(tests)
        ? TextFiles.list(tests).stream()
            .filter(file -> TextFiles.extension(file).equals(SCENARIO_EXTENSION))
            .toList()
        : List.of();
  }

  /** The nearest project folder above a file. */
  public static Optional<Path> projectAround(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    for (Path folder = absolute.getParent(); folder != null; folder = folder.getParent()) {
      if (isProject(folder)) {
        // Keeps a relative path relative, so that messages name files as the user did.
        return Optional.of(file.resolve(absolute.relativize(folder)).normalize());
      }
    }
    return Optional.empty();
  }
}
