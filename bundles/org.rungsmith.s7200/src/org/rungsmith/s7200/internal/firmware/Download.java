// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.firmware;

import java.util.List;
import java.util.Map;
import org.rungsmith.engine.machine.Location;
import org.rungsmith.s7200.internal.addresses.CpuLimits;
import org.rungsmith.s7200.internal.addresses.Wiring;
import org.rungsmith.s7200.internal.settings.SystemBlock;

/**
 * What a CPU is given besides the program's code.
 *
 * @param data the start of V memory, as the data block fills it
 * @param literals the program's string constants, each with its length byte
 * @param origins where each instruction stands in the source, by its number in the program
 * @param tuning where the symbols lie that tune the Modbus master, and those of the axes
 */
public record Download(
    CpuLimits limits,
    SystemBlock settings,
    Wiring wiring,
    byte[] data,
    byte[] literals,
    List<String> origins,
    Map<String, Location> tuning,
    Names names) {
  /**
   * By which a download in RUN knows the instructions that have a state.
   *
   * @param edges in the order of their memory
   * @param libraryCalls by their numbers in the program
   */
  public record Names(List<String> edges, Map<Integer, String> libraryCalls) {}
}
