// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.family;

import java.util.List;
import org.rungsmith.engine.machine.Location;
import org.rungsmith.engine.machine.Memory;
import org.rungsmith.model.source.Place;

/**
 * Where a program's probes are in its text. Each site has a probe before its instruction, whose
 * values are the logic stack and what its contact says, and one after it, with the stack and its
 * operands.
 *
 * @param stackBits how many levels of the stack are shown; 1 for an accumulator
 */
public record ProgramMap(List<Site> sites, int stackBits, Scopes scopes) {
  public static final ProgramMap EMPTY =
      new ProgramMap(List.of(), 1, (routine, memory) -> List.of());

  /** In place of what a contact says, if that cannot be known without running it. */
  public static final int UNKNOWN = -1;

  /** What an instruction does with the power. */
  public enum Role {
    CONTACT,
    OUTPUT,
    OTHER
  }

  /**
   * One instruction, or the start of a step.
   *
   * @param block as the user knows it
   */
  public record Site(Place place, String block, Role role, List<Operand> operands) {}

  /**
   * One whose value a probe gives.
   *
   * @param name as the program writes it
   * @param address as an {@link AddressSpace} takes it
   */
  public record Operand(String name, String address, boolean real) {}

  /** A local variable or a register. */
  public record Variable(String name, Location location) {}

  /** Finds the variables of a routine that is just starting. */
  @FunctionalInterface
  public interface Scopes {
    List<Variable> of(String routine, Memory memory);
  }
}
