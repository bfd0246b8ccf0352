// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.problems;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's marker view, as a flat list with room for messages that give a remedy. */
public final class ProblemsView extends MarkerSupportView {
  public ProblemsView() {
    super("org.rungsmith.ui.problemList");
  }
}
