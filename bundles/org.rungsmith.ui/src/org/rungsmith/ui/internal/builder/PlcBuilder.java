// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.builder;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.Services;
import org.rungsmith.ui.ProblemMarkers;
import org.rungsmith.ui.ProjectIndex;

/** Checks a project again when its hardware, symbols or program change, and only then. */
public final class PlcBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.rungsmith.ui.builder";

  private static final List<String> INPUTS =
      List.of(ProjectLayout.HARDWARE, ProjectLayout.SYMBOLS, ProjectLayout.PROGRAM);

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    if (delta == null
        || INPUTS.stream()
            .anyMatch(input -> delta.findMember(IPath.fromPortableString(input)) != null)) {
      Services.get(ProjectIndex.class).check(getProject());
    }
    return new IProject[0];
  }

  @Override
  protected void clean(IProgressMonitor monitor) {
    ProblemMarkers.replace(getProject(), List.of());
  }
}
