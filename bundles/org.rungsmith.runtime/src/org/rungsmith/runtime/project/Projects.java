// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.project;

import java.nio.file.Path;
import java.util.List;
import org.rungsmith.model.catalogue.CpuType;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.source.ProblemException;

/** The OSGi service that reads and creates projects for the installed families. */
public interface Projects {
  /** Every CPU of every family. */
  List<CpuType> cpus();

  /** Finds a CPU by its name in any case, with or without spaces and hyphens. */
  CpuType cpu(String name) throws InvalidTextException;

  PlcProject load(Path folder) throws ProblemException;

  /** Makes a project of one program file, with default hardware and no symbols. */
  PlcProject loadProgram(Path file, CpuType cpu) throws ProblemException;

  /**
   * Creates a project in a new or empty folder. Nothing is written unless the hardware is valid.
   *
   * @return the file of its main program
   */
  Path create(Path folder, NewProject wanted) throws ProblemException;
}
