// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.text.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.rungsmith.ui.Icon;
import org.rungsmith.ui.Ide;

/** Lists a program's blocks and networks; selecting one goes there. */
final class OutlinePage extends ContentOutlinePage {
  /** Equal to the entry in the same position after an edit, so that the tree keeps its rows. */
  private record Entry(String position, DocumentSymbol symbol) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Entry entry && entry.position.equals(position);
    }

    @Override
    public int hashCode() {
      return position.hashCode();
    }
  }

  private final ITextEditor editor;
  private final EditorState state;
  private final Runnable refresher = this::refresh;
  private boolean refreshing;

  OutlinePage(ITextEditor editor, EditorState state) {
    this.editor = editor;
    this.state = state;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer viewer = getTreeViewer();
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    viewer.setInput(state);
    viewer.expandAll();
    state.outlineListeners().add(refresher);
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!refreshing && event.getStructuredSelection().getFirstElement() instanceof Entry entry) {
      Ide.goToLine(editor, entry.symbol().getSelectionRange().getStart().getLine() + 1);
    }
  }

  @Override
  public void dispose() {
    state.outlineListeners().remove(refresher);
    super.dispose();
  }

  private void refresh() {
    TreeViewer viewer = getTreeViewer();
    int blocks = viewer.getTree().getItemCount();
    refreshing = true;
    viewer.refresh();
    refreshing = false;
    if (blocks != viewer.getTree().getItemCount()) {
      viewer.expandAll();
    }
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return entries("", state.outline());
    }

    @Override
    public Object[] getChildren(Object parent) {
      Entry entry = (Entry) parent;
      return entries(
          entry.position(), Objects.requireNonNullElse(entry.symbol().getChildren(), List.of()));
    }

    @Override
    public Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }

    private Object[] entries(String parent, List<DocumentSymbol> symbols) {
      return IntStream.range(0, symbols.size())
          .mapToObj(i -> new Entry(parent + "/" + i, symbols.get(i)))
          .toArray();
    }
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      DocumentSymbol symbol = ((Entry) element).symbol();
      return new StyledString(symbol.getName())
          .append("  " + Objects.toString(symbol.getDetail(), ""), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      return JFaceResources.getResources()
          .get(
              (((Entry) element).symbol().getKind() == SymbolKind.Function
                      ? Icon.BLOCK
                      : Icon.NETWORK)
                  .descriptor());
    }
  }
}
