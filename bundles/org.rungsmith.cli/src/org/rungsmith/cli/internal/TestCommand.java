// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.source.TextFiles;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.Services;
import org.rungsmith.runtime.connection.DeviceConnectionService;
import org.rungsmith.runtime.project.Projects;
import org.rungsmith.scenario.Outcome;
import org.rungsmith.scenario.ScenarioRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rungsmith test}. */
@Command(name = "test")
final class TestCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "PATH", arity = "1..*", descriptionKey = "test.paths")
  private List<Path> paths;

  @Option(names = "--junit", paramLabel = "FILE", descriptionKey = "test.junit")
  private Path junit;

  @Override
  public Integer call() throws ProblemException {
    Map<Path, Path> scenarios = new LinkedHashMap<>();
    for (Path path : paths) {
      scenariosAt(path)
          .forEach(file -> scenarios.putIfAbsent(file.toAbsolutePath().normalize(), file));
    }
    PrintWriter out = command.commandLine().getOut();
    ScenarioRunner runner =
        new ScenarioRunner(
            Services.get(Projects.class), Services.get(DeviceConnectionService.class));
    List<Outcome> outcomes = new ArrayList<>();
    for (Path file : scenarios.values()) {
      Outcome outcome = runner.run(file);
      outcomes.add(outcome);
      out.println(
          outcome
              .failure()
              .map(failure -> "FAIL " + outcome.name() + ": " + failure)
              .orElse("PASS " + outcome.name()));
    }
    long passed = outcomes.stream().filter(Outcome::passed).count();
    out.println(passed + " passed, " + (outcomes.size() - passed) + " failed");
    if (junit != null) {
      TextFiles.write(junit, JunitReport.of(outcomes));
    }
    return passed == outcomes.size() ? RungsmithCommand.SUCCESS : RungsmithCommand.FAILURE;
  }

  /** Finding none is an error, so that a wrong path cannot pass for a green run. */
  private static List<Path> scenariosAt(Path path) throws ProblemException {
    List<Path> found =
        TextFiles.list(path).stream()
            .filter(file -> TextFiles.extension(file).equals(ProjectLayout.SCENARIO_EXTENSION))
            .toList();
    if (found.isEmpty()) {
      throw new ProblemException(
          Place.of(path),
          Messages.text("test.none", ProjectLayout.SCENARIO_EXTENSION, ProjectLayout.TESTS));
    }
    return found;
  }
}
