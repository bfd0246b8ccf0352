// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.family.Report;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.runtime.project.Rack;
import org.rungsmith.ui.Icon;
import org.rungsmith.ui.ProblemMarkers;
import org.rungsmith.ui.ProjectIndex;
import org.rungsmith.ui.internal.Messages;

/** Shows a project as an engineer thinks of it: hardware, program blocks, symbols and tests. */
final class ProjectNodes {
  private final IProject project;
  private final Optional<ProjectIndex.State> state;

  private ProjectNodes(IProject project, Optional<ProjectIndex.State> state) {
    this.project = project;
    this.state = state;
  }

  static Node of(IProject project, Optional<ProjectIndex.State> state) {
    return new ProjectNodes(project, state).root();
  }

  private Node root() {
    Optional<PlcProject> loaded = state.flatMap(ProjectIndex.State::project);
    IFolder tests = project.getFolder(ProjectLayout.TESTS);
    return whole(
        project,
        project.getName(),
        loaded.map(plc -> plc.cpu().getName()).orElse(""),
        Icon.PROJECT,
        List.of(
            whole(
                project.getFile(ProjectLayout.HARDWARE),
                Messages.text("tree.hardware"),
                "",
                Icon.HARDWARE,
                loaded.map(this::devices).orElse(List.of())),
            whole(
                project.getFolder(ProjectLayout.PROGRAM),
                Messages.text("tree.program"),
                "",
                Icon.PROGRAM,
                filesIn(project.getFolder(ProjectLayout.PROGRAM)).map(this::programFile).toList()),
            whole(
                project.getFile(ProjectLayout.SYMBOLS),
                Messages.text("tree.symbols"),
                loaded.map(plc -> Integer.toString(plc.symbols().symbols().size())).orElse(""),
                Icon.SYMBOLS,
                List.of()),
            whole(
                tests,
                Messages.text("tree.tests"),
                "",
                Icon.TESTS,
                filesIn(tests)
                    .map(
                        file ->
                            whole(
                                file,
                                file.getName().replace("." + ProjectLayout.SCENARIO_EXTENSION, ""),
                                "",
                                Icon.SCENARIO,
                                List.of()))
                    .toList())));
  }

  private List<Node> devices(PlcProject plc) {
    IFile file = project.getFile(ProjectLayout.HARDWARE);
    List<Node> devices =
        new ArrayList<>(
            List.of(
                part(
                    file,
                    0,
                    plc.cpu().getName(),
                    plc.cpu().getSeries().getName(),
                    Icon.DEVICE,
                    1)));
    for (Rack.Plugged plugged : new Rack(plc.hardware().getCpu(), plc.cpu()).plugged()) {
      devices.add(
          part(
              file,
              devices.size(),
              plugged.type().getName(),
              Messages.text("tree.slot", plugged.device().getSlot()),
              Icon.DEVICE,
              1));
    }
    return devices;
  }

  /** A file with one block shows as that block. Any other shows as itself, above its blocks. */
  private Node programFile(IFile file) {
    List<Node> blocks = new ArrayList<>();
    for (Report.BlockInfo block : state.map(known -> known.report().blocks()).orElse(List.of())) {
      if (file.equals(ProblemMarkers.resourceAt(project, block.place().file()))) {
        blocks.add(part(file, blocks.size(), block.label(), "", Icon.BLOCK, block.place().line()));
      }
    }
    return blocks.size() == 1
        ? whole(file, blocks.get(0).label(), "", Icon.BLOCK, List.of())
        : whole(file, file.getName(), "", Icon.PROGRAM, blocks);
  }

  private static Stream<IFile> filesIn(IFolder folder) {
    try {
      return Arrays.stream(folder.members())
          .filter(member -> !member.getName().startsWith("."))
          .flatMap(
              member ->
                  member instanceof IFolder inner ? filesIn(inner) : Stream.of((IFile) member));
    } catch (CoreException e) {
      // A project need not have the folder.
      return Stream.empty();
    }
  }

  private static Node whole(
      IResource resource, String label, String detail, Icon icon, List<Node> children) {
    return new Node(resource.getFullPath().toString(), label, detail, icon, resource, 0, children);
  }

  private static Node part(
      IFile file, int index, String label, String detail, Icon icon, int line) {
    return new Node(file.getFullPath() + "#" + index, label, detail, icon, file, line, List.of());
  }
}
