// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.tests;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;

/** The I/O panel. Queries run on the UI thread. */
final class IoPanel {
  private IoPanel() {}

  static void awaitText(String start) throws Exception {
    Driver.find(Label.class, label -> label.getText().startsWith(start));
  }

  static void flip(String input) throws Exception {
    Driver.click(Driver.find(Canvas.class, row -> isRowOf(input, row)));
  }

  /** Presses a switch with Shift, which makes it a push button, and returns what lets it go. */
  static Runnable hold(String input) throws Exception {
    Canvas row = Driver.find(Canvas.class, one -> isRowOf(input, one));
    Event event = new Event();
    event.button = 1;
    event.stateMask = SWT.SHIFT;
    Driver.doOnUi(() -> row.notifyListeners(SWT.MouseDown, event));
    return () -> Driver.doOnUi(() -> row.notifyListeners(SWT.MouseUp, new Event()));
  }

  /** The slider of an analog input, or the one named "timeline". */
  static void slide(String name, double share) throws Exception {
    Scale slider =
        Driver.find(
            Scale.class,
            one -> name.equals(one.getData("org.eclipse.swtbot.widget.key")) && one.isEnabled());
    Driver.doOnUi(
        () -> {
          slider.setSelection((int) (share * slider.getMaximum()));
          slider.notifyListeners(SWT.Selection, new Event());
        });
  }

  static void enter(String input, String value) throws Exception {
    Text field =
        Driver.find(
            Text.class, text -> input.equals(text.getData("org.eclipse.swtbot.widget.key")));
    Driver.doOnUi(
        () -> {
          field.setText(value);
          field.notifyListeners(SWT.DefaultSelection, null);
        });
  }

  /** Goes by what is on the screen: a lit lamp is amber in the middle. */
  static boolean isLit(String output) {
    return Driver.visible(Canvas.class)
        .filter(row -> isRowOf(output, row))
        .anyMatch(
            row -> {
              Stream.iterate(row.getParent(), Objects::nonNull, Control::getParent)
                  .filter(ScrolledComposite.class::isInstance)
                  .findFirst()
                  .ifPresent(scroller -> ((ScrolledComposite) scroller).showControl(row));
              RGB middle = Driver.colourAt(row, row.getSize().y / 2, row.getSize().y / 2);
              return middle.red > 200 && middle.blue < 100;
            });
  }

  private static boolean isRowOf(String address, Canvas row) {
    return address.equals(row.getData("org.eclipse.swtbot.widget.key"));
  }
}
