// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.cli.internal;

import java.nio.file.Path;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.debug.PlantModel;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.scenario.ScenarioRunner;
import picocli.CommandLine.Option;

/** The plant models of a live run. */
final class PlantOption {
  @Option(names = "--plant", paramLabel = "FILE", descriptionKey = "plant")
  private Path file;

  boolean isGiven() {
    return file != null;
  }

  void attach(Connection connection, PlcProject project)
      throws ProblemException, ConnectionException {
    if (file != null) {
      for (PlantModel model : ScenarioRunner.plantsIn(file, project)) {
        connection.instruments().attach(model);
      }
    }
  }
}
