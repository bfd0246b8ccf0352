// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.check;

import java.util.List;
import org.rungsmith.runtime.family.Report;

/** The result of checking. The blocks are whole only if the report has no error. */
public record CheckedProgram(List<CheckedBlock> blocks, Report report) {
  /** A block with its instructions in order. */
  public record CheckedBlock(BlockHeader header, List<CheckedInstruction> instructions) {}
}
