// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.rungsmith.runtime.debug.Coverage;
import org.rungsmith.runtime.debug.Trace;
import org.rungsmith.scenario.Outcome;
import org.rungsmith.ui.Icon;
import org.rungsmith.ui.Ide;
import org.rungsmith.ui.Rows;
import org.rungsmith.ui.online.internal.Messages;
import org.rungsmith.ui.online.internal.Widgets;
import org.rungsmith.ui.online.internal.trend.TrendPlot;
import org.rungsmith.ui.online.internal.trend.TrendView;

/** The scenarios of the last run, and for the selected one its failure and its timing diagram. */
public final class TestsView extends ViewPart {
  static final String ID = "org.rungsmith.ui.online.tests";
  private static final Pattern LINE = Pattern.compile("^line (\\d+),");

  private final Map<IFile, Outcome> outcomes = new HashMap<>();
  private Optional<TestRun> run = Optional.empty();
  private List<IFile> scenarios = List.of();
  private Label summary;
  private TableViewer list;
  private Label failure;
  private TrendPlot plot;

  @Override
  public void createPartControl(Composite parent) {
    Composite body = Widgets.body(parent);
    summary = Widgets.bold(Widgets.wrapping(body));
    Widgets.show(summary, Messages.text("tests.hint"));
    SashForm sash = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    list = Rows.create(sash);
    list.getTable().setHeaderVisible(false);
    ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), body);
    Rows.addColumn(list, "", 1, IFile.class, IFile::getName)
        .setLabelProvider(
            ColumnLabelProvider.createTextImageProvider(
                file -> ((IFile) file).getFullPath().removeFileExtension().lastSegment(),
                file ->
                    images.create(
                        Optional.ofNullable(outcomes.get(file))
                            .map(outcome -> Widgets.icon(outcome.passed() ? "passed" : "failed"))
                            .orElse(Icon.SCENARIO.descriptor()))));
    Composite detail = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(detail);
    failure = Widgets.wrapping(detail);
    plot = new TrendPlot(detail);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
    sash.setWeights(1, 3);
    list.addSelectionChangedListener(event -> showDetail());
    list.addOpenListener(event -> selected().ifPresent(this::open));
    getSite().setSelectionProvider(list);
    Widgets.addMenu(
        list.getTable(),
        menu ->
            selected()
                .ifPresent(
                    file -> {
                      menu.add(Widgets.action(Messages.text("tests.open"), true, () -> open(file)));
                      menu.add(
                          Widgets.action(
                              Messages.text("tests.debug"),
                              true,
                              new TestRun(file.getProject(), List.of(file), TestRun.Mode.DEBUG)
                                  ::start));
                      menu.add(
                          Widgets.action(
                              Messages.text("trend.export"),
                              outcomes.containsKey(file),
                              () ->
                                  TrendView.export(
                                      getSite().getShell(), outcomes.get(file).trace())));
                    }));
    showDetail();
  }

  @Override
  public void setFocus() {
    list.getTable().setFocus();
  }

  void begin(TestRun started, List<IFile> files) {
    run = Optional.of(started);
    scenarios = files;
    outcomes.clear();
    list.setInput(files);
    list.setSelection(StructuredSelection.EMPTY);
    summarise(Coverage.NONE);
  }

  /** The first failure is selected, or else the first scenario. */
  void report(TestRun reporter, IFile file, Outcome outcome, Coverage soFar) {
    if (!summary.isDisposed() && run.equals(Optional.of(reporter))) {
      boolean firstFailure =
          !outcome.passed() && outcomes.values().stream().allMatch(Outcome::passed);
      outcomes.put(file, outcome);
      list.update(file, null);
      if (firstFailure || outcomes.size() == 1) {
        list.setSelection(new StructuredSelection(file), true);
      }
      summarise(soFar);
    }
  }

  private void summarise(Coverage coverage) {
    long passed = outcomes.values().stream().filter(Outcome::passed).count();
    int left = scenarios.size() - outcomes.size();
    Widgets.show(
        summary,
        Messages.text("tests.summary", passed, outcomes.size() - passed)
            + (left == 0 ? "" : Messages.text("tests.left", left))
            + (coverage.points().isEmpty()
                ? ""
                : Messages.text(
                    "tests.coverage",
                    coverage.rungs().covered(),
                    coverage.rungs().all(),
                    coverage.contacts().covered(),
                    coverage.contacts().all())));
  }

  private Optional<IFile> selected() {
    return Optional.ofNullable((IFile) list.getStructuredSelection().getFirstElement());
  }

  private void showDetail() {
    Optional<Outcome> outcome = selected().map(outcomes::get);
    Widgets.show(failure, outcome.flatMap(Outcome::failure).map(Ide::sentence).orElse(""));
    plot.setTrace(outcome.map(Outcome::trace).orElse(new Trace(List.of(), 1)));
    plot.showAll();
  }

  private void open(IFile file) {
    Ide.openEditor(
        file,
        Optional.ofNullable(outcomes.get(file))
            .flatMap(Outcome::failure)
            .map(LINE::matcher)
            .filter(Matcher::find)
            .map(found -> Integer.parseInt(found.group(1)))
            .orElse(0));
  }
}
