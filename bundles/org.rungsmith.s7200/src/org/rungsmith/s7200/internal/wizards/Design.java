// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.wizards;

import java.util.Optional;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.family.ControlPanel;
import org.rungsmith.runtime.hardware.Property;
import org.rungsmith.runtime.project.PlcProject;

/** What a wizard makes of its answers. */
interface Design {
  void write(StlWriter code) throws InvalidTextException;

  /** Changes the system block as it needs. The earlier file is the one that is being replaced. */
  default PlcProject configure(PlcProject project, WizardFile written, Optional<WizardFile> earlier)
      throws InvalidTextException {
    return project;
  }

  /** The start is the first byte of its V memory. */
  default Optional<ControlPanel> panel(PlcProject project, int start) {
    return Optional.empty();
  }

  static Property setting(PlcProject project, String target, String name) {
    return project.family().configurator().pages(project).stream()
        .flatMap(page -> page.properties().stream())
        .filter(one -> one.target().equals(target) && one.key().name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
