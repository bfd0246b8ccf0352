// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.source.Problem;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.s7200.internal.Messages;
import org.rungsmith.s7200.internal.addresses.CpuLimits;
import org.rungsmith.s7200.internal.addresses.Symbols;
import org.rungsmith.s7200.internal.stl.ParsedFile;
import org.rungsmith.s7200.internal.stl.syntax.Block;

/** Everything that an instruction can name: the CPU's addresses, the symbols and the blocks. */
public final class Declarations {
  private final CpuLimits limits;
  private final Symbols symbols;
  private final List<ParsedFile> files;
  private final List<BlockHeader> blocks = new ArrayList<>();
  private final Findings findings = new Findings();

  /** Parses the project's program files, except those that are given ready parsed. */
  public Declarations(PlcProject project, List<ParsedFile> parsed) {
    limits = new CpuLimits(project.cpu());
    symbols = new Symbols(project.symbols(), limits);
    files =
        project.programs().stream()
            .map(
                source ->
                    parsed.stream()
                        .filter(file -> file.source() == source)
                        .findFirst()
                        .orElseGet(() -> ParsedFile.parse(source)))
            .toList();
    for (ParsedFile file : files) {
      for (Block block : file.blocks()) {
        findings.attempt(
            () -> file.firstLineOf(block),
            () -> declare(BlockHeader.read(file, block, limits, findings)));
      }
    }
  }

  public CpuLimits limits() {
    return limits;
  }

  public Symbols symbols() {
    return symbols;
  }

  public List<BlockHeader> subroutines() {
    return blocks.stream().filter(block -> block.id().kind() == BlockId.Kind.SUBROUTINE).toList();
  }

  public Optional<BlockHeader> headerOf(Block syntax) {
    return blocks.stream().filter(block -> block.syntax() == syntax).findFirst();
  }

  /** A subroutine as CALL names it: Dosing, SBR4, Dosing:SBR4 or 4. */
  public Optional<BlockHeader> subroutine(String text) {
    String last = text.substring(text.lastIndexOf(':') + 1);
    Optional<BlockId> id = BlockId.parse(last.matches("\\d+") ? "SBR" + last : last);
    // A block named SBR_1 need not be number 1, so names go first.
    return subroutines().stream()
        .filter(block -> block.name().equalsIgnoreCase(text))
        .findFirst()
        .or(
            () ->
                subroutines().stream()
                    .filter(block -> id.equals(Optional.of(block.id())))
                    .findFirst());
  }

  List<ParsedFile> files() {
    return files;
  }

  List<BlockHeader> blocks() {
    return List.copyOf(blocks);
  }

  /** What is wrong in the headers. */
  List<Problem> problems() {
    return findings.problems();
  }

  private void declare(BlockHeader header) throws InvalidTextException {
    for (BlockHeader other : blocks) {
      boolean sameId = other.id().equals(header.id());
      if (sameId || other.name().equalsIgnoreCase(header.name())) {
        throw new InvalidTextException(
            Messages.text(
                "block.twice",
                sameId ? header.id() : header.name(),
                other.place().line(),
                other.place().file().getFileName()));
      }
    }
    blocks.add(header);
  }
}
