// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.internal.editor;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.rungsmith.language.XtextLog;
import org.rungsmith.scenario.internal.editor.syntax.SyntaxPackage;

/** Sets the scenario language up without its editor services. */
public class ScenarioStandaloneSetup extends ScenarioStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    XtextLog.quieten();
    EPackage.Registry.INSTANCE.putIfAbsent(SyntaxPackage.eNS_URI, SyntaxPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }

  /** The injector is handed out as a service. */
  @Override
  public void register(Injector injector) {}
}
