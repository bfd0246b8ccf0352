// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The icons that several parts of the IDE show. */
public enum Icon {
  LOGO,
  PROJECT,
  HARDWARE,
  DEVICE,
  PROGRAM,
  BLOCK,
  NETWORK,
  SYMBOLS,
  TESTS,
  SCENARIO;

  public ImageDescriptor descriptor() {
    return ResourceLocator.imageDescriptorFromBundle(
            Icon.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".svg")
        .orElseThrow();
  }
}
