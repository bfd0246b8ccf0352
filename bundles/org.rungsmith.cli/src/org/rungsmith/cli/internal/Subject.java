// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.rungsmith.model.catalogue.CpuType;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.Services;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.runtime.project.Projects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The PATH and --cpu of a command: a project, or a lone program. */
final class Subject {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "PATH", descriptionKey = "path")
  private Path path;

  @Option(names = "--cpu", paramLabel = "CPU", descriptionKey = "cpu")
  private CpuType cpu;

  PlcProject load() throws ProblemException {
    Projects projects = Services.get(Projects.class);
    if (Files.notExists(path)) {
      throw new ProblemException(Place.of(path), Messages.text("path.missing"));
    }
    if (Files.isDirectory(path)) {
      PlcProject project = projects.load(path);
      if (cpu != null && cpu != project.cpu()) {
        throw new ParameterException(
            command.commandLine(),
            Messages.text("cpu.other", project.cpu().getName(), ProjectLayout.HARDWARE));
      }
      return project;
    }
    if (cpu == null) {
      String remedy =
          ProjectLayout.projectAround(path)
              .map(folder -> Messages.text("cpu.project"))
              .orElse(Messages.text("cpu.add"));
      throw new ParameterException(command.commandLine(), Messages.text("cpu.missing", remedy));
    }
    return projects.loadProgram(path, cpu);
  }
}
