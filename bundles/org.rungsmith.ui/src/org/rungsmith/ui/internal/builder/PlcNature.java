// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.builder;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.rungsmith.ui.ProblemMarkers;

/** Marks a workspace project as a PLC project, and gives it the builder. */
public final class PlcNature implements IProjectNature {
  private IProject project;

  @Override
  public void configure() throws CoreException {
    ICommand builder = project.getDescription().newCommand();
    builder.setBuilderName(PlcBuilder.ID);
    setBuilders(Stream.concat(otherBuilders(), Stream.of(builder)));
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilders(otherBuilders());
    ProblemMarkers.replace(project, List.of());
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject owner) {
    project = owner;
  }

  private Stream<ICommand> otherBuilders() throws CoreException {
    return Arrays.stream(project.getDescription().getBuildSpec())
        .filter(command -> !command.getBuilderName().equals(PlcBuilder.ID));
  }

  private void setBuilders(Stream<ICommand> builders) throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(builders.toArray(ICommand[]::new));
    project.setDescription(description, null);
  }
}
