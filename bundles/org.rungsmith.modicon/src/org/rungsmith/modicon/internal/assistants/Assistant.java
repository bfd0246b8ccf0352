// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal.assistants;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.modicon.internal.Messages;
import org.rungsmith.modicon.internal.objects.BlockType;
import org.rungsmith.modicon.internal.objects.Controller;
import org.rungsmith.runtime.hardware.Property;
import org.rungsmith.runtime.plugins.CodeWizard;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.runtime.wizards.Interview;

/**
 * Sets up one block. Its CONFIG lines hold the answers. The rungs that call it are written once,
 * and are then the user's.
 */
public abstract class Assistant implements CodeWizard {
  abstract List<String> kinds();

  abstract void ask(Setup setup);

  @Override
  public boolean appliesTo(PlcProject project) {
    return project.family().programExtensions().contains("il")
        && project.hardwareFile().isPresent()
        && ProjectLayout.isProject(project.location())
        && !blocksOf(project).isEmpty();
  }

  @Override
  public List<Property> questions(PlcProject project) {
    return questions(project, Map.of());
  }

  @Override
  public List<Property> questions(PlcProject project, Map<String, String> answers) {
    return setUp(project, answers).interview().questions();
  }

  @Override
  public CodeWizard.Outcome generate(PlcProject project, Map<String, String> answers)
      throws InvalidTextException, ProblemException {
    return setUp(project, answers).apply();
  }

  private Setup setUp(PlcProject project, Map<String, String> answers) {
    Interview interview = new Interview(answers);
    interview.page(Messages.text("assistant.general"));
    Setup setup =
        new Setup(
            project,
            interview,
            interview.pick(INSTANCE, Messages.text("assistant.instance"), "", blocksOf(project)));
    ask(setup);
    return setup;
  }

  private List<String> blocksOf(PlcProject project) {
    Controller controller = new Controller(project);
    return kinds().stream()
        .flatMap(
            kind ->
                IntStream.range(0, controller.count(BlockType.of(kind)))
                    .mapToObj(number -> "%" + kind + number))
        .toList();
  }
}
