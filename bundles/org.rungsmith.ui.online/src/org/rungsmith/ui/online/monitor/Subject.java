// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.monitor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.runtime.connection.Capability;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.debug.Excerpt;
import org.rungsmith.runtime.family.AddressSpace;
import org.rungsmith.runtime.project.PlcProject;

/** A program in a controller, which the IDE can show. Each download makes a new one. */
public final class Subject {
  /** Where it runs. */
  public enum Kind {
    EMULATOR,
    /** The emulator on which a scenario has run. */
    SCENARIO,
    DEVICE,
    /** A device that does not give its program back, so that the project is only taken to be it. */
    CLOSED_DEVICE
  }

  private final IProject source;
  private final PlcProject project;
  private final AddressSpace addresses;
  private final Connection connection;
  private final String name;
  private final Kind kind;
  private final Runnable end;

  /** Not for the UI thread. The end closes the connection and withdraws it. */
  public Subject(
      IProject source,
      PlcProject project,
      Connection connection,
      String name,
      Kind kind,
      Runnable end) {
    this.source = source;
    this.project = project;
    addresses = project.addresses();
    this.connection = connection;
    this.name = name;
    this.kind = kind;
    this.end = end;
  }

  public IProject source() {
    return source;
  }

  /** As the controller has it. */
  public PlcProject project() {
    return project;
  }

  public AddressSpace addresses() {
    return addresses;
  }

  public Connection connection() {
    return connection;
  }

  /** It fits into a sentence. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether a machine may hang on it. */
  public boolean isReal() {
    return kind == Kind.DEVICE || kind == Kind.CLOSED_DEVICE;
  }

  public boolean can(Capability capability) {
    return connection.capabilities().contains(capability);
  }

  /** The controller's text of a program file of the workspace. */
  public Optional<SourceFile> versionOf(IResource file) {
    return file.getProject().equals(source) ? versionOf(file, project) : Optional.empty();
  }

  static Optional<SourceFile> versionOf(IResource file, PlcProject project) {
    return project.programs().stream()
        .filter(
            program ->
                Excerpt.nameOf(project, program.path())
                    .equals(file.getProjectRelativePath().toString()))
        .findFirst();
  }

  /** Where one of its files is in the workspace. */
  public IFile fileAt(Path path) {
    return source.getFile(Excerpt.nameOf(project, path));
  }

  public Subject with(PlcProject changed) {
    return new Subject(source, changed, connection, name, kind, end);
  }

  public void end() {
    end.run();
  }
}
