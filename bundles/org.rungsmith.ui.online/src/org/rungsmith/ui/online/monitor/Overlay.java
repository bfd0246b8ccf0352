// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.monitor;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.rungsmith.runtime.debug.Coverage;
import org.rungsmith.runtime.project.PlcProject;

/**
 * What the editors lay over a program: its status, the coverage of the last test run, or nothing.
 */
public final class Overlay {
  /** What tests have reached in a project as it was then. */
  public record Covered(IProject source, PlcProject project, Coverage coverage) {}

  private final Runnable changed;
  private volatile boolean showsStatus = true;
  private volatile Optional<Covered> covered = Optional.empty();

  Overlay(Runnable changed) {
    this.changed = changed;
  }

  public boolean showsStatus() {
    return showsStatus;
  }

  public void showStatus(boolean shown) {
    showsStatus = shown;
    changed.run();
  }

  public Optional<Covered> covered() {
    return covered;
  }

  /** While there is any, it takes the place of the status. */
  public void showCoverage(Optional<Covered> result) {
    covered = result;
    changed.run();
  }
}
