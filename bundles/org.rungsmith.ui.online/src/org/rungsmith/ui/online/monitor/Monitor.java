// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.monitor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.runtime.Services;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.ui.Ide;
import org.rungsmith.ui.online.internal.Messages;
import org.rungsmith.ui.online.internal.Requests;
import org.rungsmith.ui.online.internal.debug.DebugSession;

/**
 * The OSGi service that knows which controller the IDE shows. It reads for all feeds in rounds, in
 * one background thread that also carries out requests. Listeners hear of it on the UI thread.
 */
public final class Monitor {
  private static final int EMULATOR_MILLIS = 30;
  private static final int DEVICE_MILLIS = 200;

  /** A link that falls silent is not known to be lost until its timeout is over. */
  private static final int FRESH_MILLIS = 1000;

  /** Something to do with a controller. What it throws is shown to the user. */
  @FunctionalInterface
  public interface Request {
    void perform() throws ConnectionException, ProblemException, InvalidTextException;
  }

  private final ExecutorService worker = Executors.newSingleThreadExecutor(Monitor::daemon);
  private final Map<Feed, Control> feeds = new LinkedHashMap<>();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Overlay overlay = new Overlay(this::tell);
  private final Runnable nextRound = this::startRound;
  private final Runnable silence = () -> showNothing(Messages.text("monitor.waiting"));

  /** The last one is shown. */
  private volatile List<Subject> subjects = List.of();

  private Optional<Glance> latest = Optional.empty();
  private boolean reading;

  public Monitor() {
    listeners.add(new DebugSession(this)::follow);
  }

  public static Monitor get() {
    return Services.get(Monitor.class);
  }

  public void close() {
    subjects.forEach(Subject::end);
    worker.shutdown();
  }

  public List<Subject> subjects() {
    return subjects;
  }

  public Optional<Subject> current() {
    return subjects.stream().reduce((earlier, later) -> later);
  }

  /** On the UI thread only. */
  public Optional<Glance> latest() {
    return latest;
  }

  public Overlay overlay() {
    return overlay;
  }

  /** Told after every round, and when the controller or the overlay is another. */
  public ListenerList<Runnable> listeners() {
    return listeners;
  }

  /** Shows it from now on, in place of an earlier one on its connection. */
  public synchronized void show(Subject subject) {
    change(Stream.concat(without(subject.connection()), Stream.of(subject)).toList());
  }

  /** Replaces an earlier one on its connection, and leaves the choice of what is shown alone. */
  public synchronized void renew(Subject subject) {
    change(
        subjects.stream()
            .map(old -> old.connection() == subject.connection() ? subject : old)
            .toList());
  }

  public synchronized void withdraw(Connection connection) {
    change(without(connection).toList());
  }

  /** Until the control is disposed. On the UI thread only. */
  public void follow(Control control, Feed feed) {
    feeds.put(feed, control);
    control.addListener(SWT.Dispose, event -> feeds.remove(feed));
    feed.showNothing("");
  }

  /** Until the control is disposed. */
  public void listen(Control control, Runnable listener) {
    listeners.add(listener);
    control.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** In its turn, between two rounds. */
  public void submit(String title, Request request) {
    if (!worker.isShutdown()) {
      worker.execute(() -> Requests.attempt(title, request));
    }
  }

  private Stream<Subject> without(Connection connection) {
    return subjects.stream().filter(subject -> subject.connection() != connection);
  }

  private void change(List<Subject> changed) {
    Optional<Subject> before = current();
    subjects = changed;
    if (!before.equals(current()) && PlatformUI.isWorkbenchRunning()) {
      Ide.later(
          () -> {
            if (latest
                .map(Glance::subject)
                .map(Subject::connection)
                .filter(old -> current().filter(now -> now.connection() == old).isEmpty())
                .isPresent()) {
              showNothing("");
            }
            startRound();
          });
    }
  }

  private void startRound() {
    Optional<Subject> shown = current();
    if (shown.isEmpty()) {
      showNothing("");
    } else if (!reading && !worker.isShutdown()) {
      reading = true;
      long start = System.nanoTime();
      Map<Feed, Feed.Query> queries = new LinkedHashMap<>();
      feeds.forEach(
          (feed, control) -> {
            if (control.isVisible() || feed.readsUnseen()) {
              queries.put(feed, feed.ask(shown.get()));
            }
          });
      if (shown.get().isReal()) {
        Display.getCurrent().timerExec(FRESH_MILLIS, silence);
      }
      worker.execute(
          () -> {
            Runnable result = read(shown.get(), queries);
            Ide.later(() -> finishRound(shown.get(), start, result));
          });
    }
  }

  private Runnable read(Subject subject, Map<Feed, Feed.Query> queries) {
    try {
      if (!subject.source().isAccessible()) {
        subject.end();
      }
      Glance glance = Glance.at(subject);
      Map<Feed, Runnable> results = new LinkedHashMap<>();
      for (Map.Entry<Feed, Feed.Query> query :
          subjects.contains(subject) ? queries.entrySet() : Set.<Map.Entry<Feed, Feed.Query>>of()) {
        results.put(query.getKey(), answer(query.getKey(), query.getValue(), glance));
      }
      return () -> {
        latest = Optional.of(glance);
        results.keySet().retainAll(feeds.keySet());
        results.values().forEach(Runnable::run);
        listeners.forEach(Runnable::run);
      };
    } catch (ConnectionException e) {
      return () -> showNothing(Ide.sentence(e.getMessage()));
    } catch (RuntimeException e) {
      subject.end();
      Requests.reportDefect(Messages.text("link.lost"), e);
      return () -> showNothing("");
    }
  }

  private static Runnable answer(Feed feed, Feed.Query query, Glance glance)
      throws ConnectionException {
    try {
      return query.read(glance);
    } catch (ConnectionException e) {
      if (e.isLinkLost()) {
        throw e;
      }
      return () -> feed.showNothing(Ide.sentence(e.getMessage()));
    }
  }

  private void finishRound(Subject subject, long start, Runnable result) {
    reading = false;
    boolean stillShown = current().equals(Optional.of(subject));
    long left =
        (subject.isReal() ? DEVICE_MILLIS : EMULATOR_MILLIS)
            - (System.nanoTime() - start) / 1_000_000;
    Display.getCurrent().timerExec(-1, silence);
    Display.getCurrent().timerExec(stillShown ? (int) Math.max(1, left) : 1, nextRound);
    if (stillShown) {
      result.run();
    }
  }

  private void showNothing(String reason) {
    latest = Optional.empty();
    List.copyOf(feeds.keySet()).forEach(feed -> feed.showNothing(reason));
    listeners.forEach(Runnable::run);
  }

  private void tell() {
    Ide.later(() -> listeners.forEach(Runnable::run));
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Rungsmith monitor");
    thread.setDaemon(true);
    return thread;
  }
}
