// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.instructions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rungsmith.s7200.internal.addresses.Area;
import org.rungsmith.s7200.internal.addresses.CpuLimits;

/** One operand of an instruction or subroutine. The flags are those of the instruction table. */
public record Parameter(String name, DataType type, List<String> flags) {
  public Parameter {
    flags = List.copyOf(flags);
  }

  static Parameter parse(String text) {
    List<String> parts = List.of(text.split(":"));
    return new Parameter(
        parts.get(0),
        DataType.valueOf(parts.get(1).toUpperCase(Locale.ROOT)),
        parts.subList(2, parts.size()));
  }

  public boolean isRead() {
    return !flags.contains("out");
  }

  public boolean isWritten() {
    return flags.contains("out") || flags.contains("inout");
  }

  public boolean mustBeConstant() {
    return flags.contains("const");
  }

  public boolean takesAddress() {
    return flags.contains("&");
  }

  public Optional<Area> area() {
    return after("@").map(Area::valueOf);
  }

  /**
   * If the operand is the first of several elements: their number, or the operand that gives it.
   */
  public Optional<String> span() {
    return after("span=");
  }

  public long lowest() {
    return range().map(bounds -> Long.parseLong(bounds[0])).orElse(type.lowest());
  }

  public long highest(CpuLimits limits) {
    return range()
        .map(
            bounds ->
                Character.isLetter(bounds[1].charAt(0))
                    ? limits.get(bounds[1])
                    : Long.parseLong(bounds[1]))
        .orElse(type.highest());
  }

  private Optional<String[]> range() {
    return flags.stream()
        .filter(flag -> flag.contains(".."))
        .findFirst()
        .map(flag -> flag.split("\\.\\."));
  }

  private Optional<String> after(String prefix) {
    for (String flag : flags) {
      if (flag.startsWith(prefix)) {
        return Optional.of(flag.substring(prefix.length()));
      }
    }
    return Optional.empty();
  }
}
