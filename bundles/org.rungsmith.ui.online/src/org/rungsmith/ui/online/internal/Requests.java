// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.runtime.connection.Capability;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.connection.Status;
import org.rungsmith.ui.Ide;
import org.rungsmith.ui.online.monitor.Monitor;
import org.rungsmith.ui.online.monitor.Subject;

/** Asks before a controller is changed, and tells the user how a request has ended. */
public final class Requests {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private Requests() {}

  /** Carries it out in this thread. */
  public static void attempt(String title, Monitor.Request request) {
    try {
      request.perform();
    } catch (ConnectionException e) {
      Ide.showError(
          title,
          e.isLinkLost()
              ? Messages.text("request.unsure", Ide.sentence(e.getMessage()))
              : Ide.sentence(e.getMessage()));
    } catch (ProblemException e) {
      Ide.showError(title, e.problems().get(0).toString());
    } catch (InvalidTextException e) {
      Ide.showError(title, Ide.sentence(e.getMessage()));
    } catch (RuntimeException e) {
      reportDefect(title, e);
    }
  }

  public static void reportDefect(String title, RuntimeException defect) {
    ILog.of(Requests.class).error("a request to the controller failed", defect);
    Ide.showError(title, Objects.toString(defect.getMessage(), defect.toString()));
  }

  /**
   * It asks first if a machine may hang on the controller, and returns whether it goes on. On the
   * UI thread only.
   */
  public static boolean submit(
      Subject subject, String title, String question, Monitor.Request request) {
    boolean wanted = !subject.isReal() || ask(title, question, title);
    if (wanted) {
      Monitor.get().submit(title, request);
    }
    return wanted;
  }

  /** Enter cancels. On the UI thread only. */
  public static boolean ask(String title, String question, String yes) {
    return new MessageDialog(
                shell(),
                title,
                null,
                question,
                MessageDialog.WARNING,
                1,
                yes,
                IDialogConstants.CANCEL_LABEL)
            .open()
        == 0;
  }

  /** Absent if the user cancels. The check says what is wrong with a text, or nothing. */
  public static Optional<String> askFor(
      String title, String question, String initial, Function<String, Optional<String>> check) {
    InputDialog dialog =
        new InputDialog(
            shell(),
            title,
            question,
            initial,
            text -> {
              Optional<String> cause = check.apply(text.strip());
              return cause.isPresent() ? Ide.sentence(cause.get()) : null;
            });
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  /** Reads a text, and throws if it is wrong. */
  @FunctionalInterface
  public interface Reader {
    void read(String text) throws InvalidTextException;
  }

  public static Function<String, Optional<String>> readableBy(Reader reader) {
    return text -> {
      try {
        reader.read(text);
        return Optional.empty();
      } catch (InvalidTextException e) {
        return Optional.of(text.isEmpty() ? "" : e.getMessage());
      }
    };
  }

  public static void inform(String title, String message) {
    Ide.later(() -> MessageDialog.openInformation(shell(), title, message));
  }

  /** What the controller says of itself. */
  public static String describe(Connection connection) throws ConnectionException {
    List<String> lines = new ArrayList<>();
    try {
      lines.add(connection.identify());
      if (connection.capabilities().contains(Capability.CLOCK)
          && connection.status().state() != Status.State.EMPTY) {
        lines.add(Messages.text("identify.clock", TIME.format(connection.time())));
      }
    } catch (ConnectionException e) {
      if (e.isLinkLost()) {
        throw e;
      }
      lines.add(Ide.sentence(e.getMessage()));
    }
    return String.join("\n", lines);
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
