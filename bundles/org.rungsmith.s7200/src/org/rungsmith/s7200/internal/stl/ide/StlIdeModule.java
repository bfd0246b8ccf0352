// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.stl.ide;

import com.google.inject.Binder;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.validation.IResourceValidator;

/** Binds STL's editor services. */
public class StlIdeModule extends AbstractStlIdeModule {
  public void configureEditorServices(Binder binder) {
    binder.bind(IResourceValidator.class).to(StlValidator.class);
    binder.bind(IdeContentProposalProvider.class).to(StlProposals.class);
    binder.bind(ISemanticHighlightingCalculator.class).to(StlHighlighting.class);
    binder.bind(IHoverService.class).to(StlHover.class);
    binder.bind(HierarchicalDocumentSymbolService.class).to(StlOutline.class);
    binder.bind(IFoldingRangeProvider.class).to(StlFolding.class);
  }
}
