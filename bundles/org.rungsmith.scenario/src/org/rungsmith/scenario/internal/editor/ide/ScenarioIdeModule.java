// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.internal.editor.ide;

import com.google.inject.Binder;
import java.util.TreeSet;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.IResourceValidator;

/** Binds the editor services of scenarios. */
public class ScenarioIdeModule extends AbstractScenarioIdeModule {
  public void configureEditorServices(Binder binder) {
    binder
        .bind(IResourceValidator.class)
        .toInstance(
            (resource, mode, cancel) -> EditedScenario.of((XtextResource) resource).issues());
    binder.bind(IdeContentProposalProvider.class).to(ScenarioProposals.class);
    binder.bind(ISemanticHighlightingCalculator.class).to(ScenarioHighlighting.class);
    binder.bind(IFoldingRangeProvider.class).toInstance((resource, cancel) -> new TreeSet<>());
    binder.bind(IHoverService.class).to(ScenarioHover.class);
  }
}
