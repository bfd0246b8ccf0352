// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rungsmith.runtime.hardware.Property;
import org.rungsmith.ui.online.internal.Widgets;

/** The fields and the buttons of a control panel, in rows that wrap. */
final class CommandBar {
  private static final int FIELD_WIDTH = 70;

  private final Composite fieldRow;
  private final Composite buttonRow;
  private final BiConsumer<String, Map<String, String>> commands;
  private final Map<String, Supplier<String>> values = new HashMap<>();

  CommandBar(Composite parent, BiConsumer<String, Map<String, String>> commands) {
    this.commands = commands;
    fieldRow = row(parent);
    buttonRow = row(parent);
  }

  void show(List<Property> fields, List<String> labels) {
    Stream.of(fieldRow, buttonRow)
        .flatMap(row -> Stream.of(row.getChildren()))
        .forEach(Control::dispose);
    values.clear();
    fields.forEach(this::addField);
    labels.forEach(
        label ->
            Widgets.button(
                buttonRow,
                label,
                () ->
                    commands.accept(
                        label,
                        values.entrySet().stream()
                            .collect(
                                Collectors.toMap(
                                    Map.Entry::getKey, entry -> entry.getValue().get())))));
    Stream.of(fieldRow, buttonRow)
        .forEach(row -> ((GridData) row.getLayoutData()).exclude = row.getChildren().length == 0);
    Stream.of(fieldRow, buttonRow).forEach(row -> row.setVisible(row.getChildren().length > 0));
    fieldRow.getParent().layout(true, true);
  }

  private static Composite row(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(4).wrap(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    return row;
  }

  private void addField(Property field) {
    Composite pair = new Composite(fieldRow, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 8, 0, 0).applyTo(pair);
    new Label(pair, SWT.NONE).setText(field.key().label() + ":");
    if (field.key().choices().isEmpty()) {
      Text text = new Text(pair, SWT.BORDER);
      text.setText(field.value());
      GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(text);
      values.put(field.key().name(), text::getText);
    } else {
      Combo list = new Combo(pair, SWT.READ_ONLY);
      list.setItems(field.key().choices().toArray(String[]::new));
      list.setText(field.value());
      values.put(field.key().name(), list::getText);
    }
  }
}
