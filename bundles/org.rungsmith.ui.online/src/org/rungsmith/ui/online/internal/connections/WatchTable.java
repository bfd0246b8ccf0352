// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal.connections;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.rungsmith.ui.online.internal.Messages;
import org.rungsmith.ui.online.internal.Widgets;

/** The watched operands, with their values and how other clients spell them. */
final class WatchTable {
  private static final int FIXED_COLUMNS = 2;
  private static final int LEAST_WIDTH = 90;

  private final Table table;
  private List<WatchRow> rows = List.of();
  private List<String> clients = List.of();
  private boolean stale;

  WatchTable(Composite parent) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    addColumn(Messages.text("watch.operand"));
    addColumn(Messages.text("watch.value"));
  }

  Table control() {
    return table;
  }

  Optional<WatchRow> selected() {
    return table.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(rows.get(table.getSelectionIndex()));
  }

  void show(List<WatchRow> shown, boolean areStale) {
    if (shown.equals(rows) && stale == areStale) {
      return;
    }
    boolean added = shown.size() == rows.size() + 1;
    rows = shown;
    stale = areStale;
    List<String> named =
        rows.stream()
            .flatMap(row -> row.spellings().keySet().stream())
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .toList();
    if (!named.equals(clients)) {
      clients = named;
      Stream.of(table.getColumns()).skip(FIXED_COLUMNS).forEach(TableColumn::dispose);
      clients.forEach(this::addColumn);
    }
    table.setItemCount(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      fill(table.getItem(i), rows.get(i));
    }
    if (added) {
      table.setSelection(rows.size() - 1);
    }
    Widgets.widen(table, false);
  }

  private void fill(TableItem item, WatchRow row) {
    item.setText(
        Stream.concat(
                Stream.of(row.text(), valueOf(row)),
                clients.stream().map(client -> row.spellings().getOrDefault(client, "")))
            .toArray(String[]::new));
    item.setForeground(
        1,
        row.failed()
            ? JFaceColors.getErrorText(table.getDisplay())
            : stale
                ? JFaceResources.getColorRegistry().get(JFacePreferences.QUALIFIER_COLOR)
                : null);
  }

  private String valueOf(WatchRow row) {
    if (row.failed()) {
      return Messages.text("watch.failed");
    }
    String value = row.forced() ? Messages.text("watch.forced", row.value()) : row.value();
    return stale && !value.isEmpty() ? Messages.text("watch.stale", value) : value;
  }

  private void addColumn(String title) {
    TableColumn column = new TableColumn(table, SWT.NONE);
    column.setText(title);
    column.setWidth(LEAST_WIDTH);
  }
}
