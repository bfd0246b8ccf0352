// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.connection.Address;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.debug.Debugger;
import org.rungsmith.runtime.debug.Excerpt;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.scenario.Bench;

/** A project on a stepped emulator that records. */
final class Rig implements AutoCloseable {
  private final Bench bench;
  private final Path folder;
  private PlcProject project;

  Rig(Path folder, String cpu, String program) throws Exception {
    this.folder = folder;
    project = Fixtures.rack(folder, cpu, "", "", "", program);
    bench = Bench.start(Fixtures.connections(), project);
    debugger();
  }

  Connection connection() {
    return bench.connection();
  }

  Debugger debugger() throws ConnectionException {
    return connection().instruments().debugger();
  }

  PlcProject project() {
    return project;
  }

  Path file() {
    return project.programs().get(0).path();
  }

  Address address(String text) throws InvalidTextException {
    return project.addresses().forReading(text);
  }

  int read(String text) throws Exception {
    return connection().read(address(text));
  }

  Rig set(String text, int value) throws Exception {
    connection().write(project.addresses().forWriting(text), value);
    return this;
  }

  void scan(long scans) throws ConnectionException {
    for (long done = 0; done < scans; ) {
      done += bench.step(scans - done, List.of());
    }
  }

  void change(String program) throws Exception {
    Fixtures.write(file(), program);
    PlcProject changed = Fixtures.projects().load(folder);
    connection().downloadInRun(changed);
    project = changed;
  }

  /** For each instruction its line, and if it ran, its stack and values. */
  List<String> status() throws ConnectionException {
    return connection()
        .programStatus(List.of(new Excerpt(Excerpt.nameOf(project, file()), 1, 999)))
        .get(0)
        .stream()
        .map(
            line ->
                line.line()
                    + (line.ran() ? " " + line.stack() : "")
                    + line.values().stream()
                        .map(
                            value ->
                                " "
                                    + value.name()
                                    + "="
                                    + value.text()
                                    + (value.forced() ? "!" : ""))
                        .collect(Collectors.joining()))
        .toList();
  }

  /** The scan, and the lines of the call stack. */
  String position() throws ConnectionException {
    Debugger.Suspension now = suspension();
    return now.scan() + ":" + now.frames().stream().map(frame -> frame.place().line()).toList();
  }

  Debugger.Suspension suspension() throws ConnectionException {
    return debugger().timeline().suspension().orElseThrow();
  }

  @Override
  public void close() {
    bench.close();
  }
}
