// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rungsmith.model.catalogue.CpuType;

/**
 * What a new project is to hold.
 *
 * @param modules expansion modules by name, in slot order
 * @param boards signal boards or cartridges by name, in slot order
 * @param program a file to copy as the main program, instead of an empty one
 */
public record NewProject(
    CpuType cpu, List<String> modules, List<String> boards, Optional<Path> program) {
  public NewProject {
    modules = List.copyOf(modules);
    boards = List.copyOf(boards);
  }
}
