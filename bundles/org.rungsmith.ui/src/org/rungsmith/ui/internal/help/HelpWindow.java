// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.rungsmith.ui.internal.Messages;

/**
 * The manual, in a window that belongs to the one it explains. So it works above a modal dialog
 * too.
 */
final class HelpWindow {
  /** A place in the manual. */
  record Spot(Page page, int offset) {
    static Spot of(Manual manual, String link) {
      Page page = manual.page(link);
      return new Spot(
          page, page.heading(link.replaceFirst(".*#", "")).map(Page.Mark::start).orElse(0));
    }
  }

  private static final int WIDTH = 620;
  private static final int HEIGHT = 640;

  private final Manual manual;
  private final Shell shell;
  private final Button back;
  private final Combo pages;
  private final Label note;
  private final PageText body;
  private final Deque<Spot> visited = new ArrayDeque<>();

  private HelpWindow(Shell owner, Manual manual) {
    this.manual = manual;
    shell = new Shell(owner, SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MAX);
    shell.setText(Messages.text("help.title"));
    shell.setData(this);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(shell);
    back = new Button(shell, SWT.PUSH);
    back.setText(Messages.text("help.back"));
    back.addListener(
        SWT.Selection,
        event -> {
          visited.pop();
          go(visited.pop(), "");
        });
    pages = new Combo(shell, SWT.READ_ONLY);
    pages.setItems(manual.pages().stream().map(Page::title).toArray(String[]::new));
    pages.addListener(
        SWT.Selection, event -> go(new Spot(manual.pages().get(pages.getSelectionIndex()), 0), ""));
    Text search = new Text(shell, SWT.SEARCH);
    search.setMessage(Messages.text("help.find"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    note = new Label(shell, SWT.WRAP);
    GridDataFactory.fillDefaults().span(3, 1).hint(WIDTH / 2, SWT.DEFAULT).applyTo(note);
    body = new PageText(shell, link -> go(Spot.of(manual, link), ""));
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(body.control());
    search.addListener(SWT.DefaultSelection, event -> body.find(search.getText()));
    Rectangle screen = owner.getMonitor().getClientArea();
    int height = Math.min(HEIGHT, screen.height);
    shell.setBounds(
        screen.x + screen.width - WIDTH, screen.y + (screen.height - height) / 2, WIDTH, height);
  }

  /** The note stands above the page, until the user moves on. */
  static void show(Shell owner, Manual manual, Spot spot, String note) {
    HelpWindow window =
        Stream.concat(Stream.of(owner), Stream.of(owner.getShells()))
            .map(Shell::getData)
            .filter(HelpWindow.class::isInstance)
            .map(HelpWindow.class::cast)
            .findFirst()
            .orElseGet(() -> new HelpWindow(owner, manual));
    window.shell.open();
    window.go(spot, note);
  }

  private void go(Spot spot, String remark) {
    visited.push(spot);
    back.setEnabled(visited.size() > 1);
    pages.setText(manual.page(spot.page().name()).title());
    note.setText(remark.replace("&", "&&"));
    note.setVisible(!remark.isEmpty());
    ((GridData) note.getLayoutData()).exclude = remark.isEmpty();
    shell.layout();
    body.show(spot.page(), spot.offset());
    body.control().setFocus();
  }
}
