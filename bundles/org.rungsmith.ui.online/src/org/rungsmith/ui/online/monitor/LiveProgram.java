// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.monitor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.runtime.monitor.FileStatus;
import org.rungsmith.ui.Ide;
import org.rungsmith.ui.online.internal.Messages;
import org.rungsmith.ui.online.internal.debug.EditorBreakpoints;

/** What there is to show on the program in one editor. For the UI thread. */
public final class LiveProgram implements Feed {
  /** For the context menus of the editor. */
  public static final List<String> COMMANDS =
      List.of(
          "org.eclipse.debug.ui.commands.ToggleBreakpoint",
          "org.rungsmith.ui.online.condition",
          "org.rungsmith.ui.online.lastChange",
          "org.rungsmith.ui.online.force",
          "org.rungsmith.ui.online.release");

  /** Lines count from 1. */
  public record Lines(int first, int last) {
    public static final Lines NONE = new Lines(1, 0);

    public static Lines of(SourceFile file, Place extent) {
      return new Lines(
          extent.line(),
          Math.max(
              extent.line(),
              file.place(extent.offset() + Math.max(0, extent.length() - 1), 0).line()));
    }

    /** Both, and all between them. */
    public Lines with(Lines other) {
      return new Lines(Math.min(first, other.first), Math.max(last, other.last));
    }
  }

  /** The tab that is in front. */
  public interface Sight {
    Lines visibleLines();

    /** The line, rung or step that a breakpoint would go on. */
    Lines chosenLines();

    /** The status or the notice has changed. */
    void showLive();
  }

  private final ITextEditor editor;
  private final Sight sight;
  private final Monitor monitor = Monitor.get();
  private final TextMatch match;
  private FileStatus read = FileStatus.NONE;
  private String readNotice = "";
  private Optional<Overlay.Covered> painted = Optional.empty();
  private FileStatus coverage = FileStatus.NONE;

  /** Used in the background, and made anew for each subject. */
  private Optional<StatusReader> reader = Optional.empty();

  public LiveProgram(ITextEditor editor, Control area, Sight sight) {
    this.editor = editor;
    this.sight = sight;
    match = new TextMatch(editor);
    monitor.follow(area, this);
    monitor.listen(area, this::followCoverage);
    Ide.later(this::followCoverage);
    editor.setAction(
        ITextEditorActionConstants.RULER_DOUBLE_CLICK,
        new Action() {
          @Override
          public void run() {
            int line =
                editor.getAdapter(IVerticalRulerInfo.class).getLineOfLastMouseButtonActivity() + 1;
            if (line > 0) {
              new EditorBreakpoints(editor).toggle(new Lines(line, line));
            }
          }
        });
  }

  /** Nothing is laid over a text that has been edited since. */
  public FileStatus status() {
    FileStatus shown =
        isCovered()
            ? coverage
            : monitor.current().filter(this::isHeldBy).isPresent() ? read : FileStatus.NONE;
    return shown.withBreakpoints(new EditorBreakpoints(editor).byLine().keySet());
  }

  /** Says what the status is of. Empty if there is nothing to say. */
  public String notice() {
    return isCovered() ? Messages.text("status.coverage") : readNotice;
  }

  public void toggleBreakpoint() {
    new EditorBreakpoints(editor).toggle(sight.chosenLines());
  }

  public void askForCondition() {
    new EditorBreakpoints(editor).askForCondition(sight.chosenLines());
  }

  @Override
  public Query ask(Subject subject) {
    Optional<SourceFile> held = file().flatMap(subject::versionOf);
    if (!monitor.overlay().showsStatus()
        || file().filter(file -> file.getProject().equals(subject.source())).isEmpty()) {
      return glance -> () -> showNothing("");
    }
    if (!isHeldBy(subject)) {
      return glance -> () -> showNothing(Messages.text("status.differs", subject.name()));
    }
    Lines lines = sight.visibleLines();
    return glance -> {
      reader =
          reader
              .filter(old -> old.subject() == subject)
              .or(() -> Optional.of(new StatusReader(subject)));
      FileStatus status = reader.orElseThrow().read(glance, held.orElseThrow().path(), lines);
      String notice = reader.orElseThrow().noticeFor(glance);
      return () -> show(status, notice);
    };
  }

  @Override
  public void showNothing(String reason) {
    show(FileStatus.NONE, reason);
  }

  private void show(FileStatus status, String notice) {
    if (!status.equals(read) || !notice.equals(readNotice)) {
      read = status;
      readNotice = notice;
      sight.showLive();
    }
  }

  private void followCoverage() {
    Optional<Overlay.Covered> now = monitor.overlay().covered();
    if (now.orElse(null) != painted.orElse(null) && editor.getDocumentProvider() != null) {
      painted = now;
      coverage =
          coveredText()
              .map(
                  text ->
                      FileStatus.of(
                          now.orElseThrow().coverage().points().stream()
                              .filter(
                                  point ->
                                      point
                                          .place()
                                          .file()
                                          .toAbsolutePath()
                                          .normalize()
                                          .equals(text.path()))
                              .toList()))
              .orElse(FileStatus.NONE);
      sight.showLive();
    }
  }

  private Optional<SourceFile> coveredText() {
    return painted.flatMap(
        covered ->
            file()
                .filter(file -> file.getProject().equals(covered.source()))
                .flatMap(file -> Subject.versionOf(file, covered.project())));
  }

  private boolean isCovered() {
    return coveredText().filter(match::isSameAs).isPresent();
  }

  private boolean isHeldBy(Subject subject) {
    return file().flatMap(subject::versionOf).filter(match::isSameAs).isPresent();
  }

  private Optional<IFile> file() {
    return Optional.ofNullable(Adapters.adapt(editor.getEditorInput(), IFile.class));
  }
}
