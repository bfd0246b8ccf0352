// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.stl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.rungsmith.s7200.internal.stl.StlRuntimeModule;
import org.rungsmith.s7200.internal.stl.StlStandaloneSetup;

/** Sets STL up with its editor services. Editors find it as an OSGi service. */
public class StlIdeSetup extends StlStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new StlRuntimeModule(), new StlIdeModule()));
  }
}
