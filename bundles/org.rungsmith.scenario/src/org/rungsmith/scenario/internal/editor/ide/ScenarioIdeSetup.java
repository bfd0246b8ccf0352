// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.internal.editor.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.rungsmith.scenario.internal.editor.ScenarioRuntimeModule;
import org.rungsmith.scenario.internal.editor.ScenarioStandaloneSetup;

/** Sets the scenario language up with its editor services. Editors find it as an OSGi service. */
public class ScenarioIdeSetup extends ScenarioStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(
        Modules2.mixin(new ScenarioRuntimeModule(), new ScenarioIdeModule()));
  }
}
