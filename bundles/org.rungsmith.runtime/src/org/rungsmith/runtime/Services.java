// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime;

import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** For code that the framework creates itself, and so cannot be given its services. */
public final class Services {
  private Services() {}

  /** A service that the bundle of its type registers, and that lives as long as that bundle. */
  public static <T> T get(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(type).getBundleContext();
    return context.getService(
        Objects.requireNonNull(context.getServiceReference(type), type.getName()));
  }
}
