// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.addresses;

import java.util.Arrays;
import org.rungsmith.model.catalogue.CpuType;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.storage.CatalogueFile;
import org.rungsmith.s7200.internal.Messages;

/** What one CPU has, read from its catalogue entry. */
public final class CpuLimits {
  public static final int LOCAL_BYTES = 64;
  public static final int TIMERS = 256;
  public static final int COUNTERS = 256;

  private final CpuType cpu;
  private final int[] sizes;

  public CpuLimits(CpuType cpu) {
    this.cpu = cpu;
    sizes = Arrays.stream(Area.values()).mapToInt(this::lookUpSize).toArray();
  }

  public String cpuName() {
    return cpu.getName();
  }

  /** "smart" or "classic". */
  public String series() {
    return cpu.getSeries().getId();
  }

  public boolean isSmart() {
    return series().equals("smart");
  }

  /**
   * A limit by its name in the catalogue: the sizes of the areas; lastStackLevel of the logic
   * stack; immediateBits that SI and RI reach; how many edges and subroutines a program may have;
   * and the instructionNanos that a bit instruction takes.
   */
  public int get(String name) {
    return CatalogueFile.limit(cpu, name).orElseThrow();
  }

  /** In bytes, or in elements for a numbered area. */
  public int size(Area area) {
    return sizes[area.ordinal()];
  }

  /** Whether a program may write all of so many bytes. */
  public boolean isWritable(Area area, int first, int bytes) {
    if (area != Area.SM) {
      return area != Area.AI && area != Area.HC;
    }
    int end = first + bytes;
    return first >= 30 && !(isSmart() && (first < 516 && end > 480 || end > 1000));
  }

  /** Checks that the CPU has so many operands from an address on. */
  public void requireRange(S7Address address, int count) throws InvalidTextException {
    Area area = address.area();
    if (area == Area.HC) {
      throw new InvalidTextException(Messages.text("address.hsc", address));
    }
    if (size(area) == 0) {
      throw new InvalidTextException(Messages.text("address.noAnalog", address, cpuName()));
    }
    if (address.bit() > 7) {
      throw new InvalidTextException(
          Messages.text("address.bit", address, area, address.number(), address.number() + 1));
    }
    if (area.isAnalog() && address.number() % 2 != 0) {
      throw new InvalidTextException(
          Messages.text("address.odd", address, area, address.number() - 1, address.number() + 1));
    }
    if (address.number() + address.extent(count) > size(area)) {
      String operands =
          count == 1 ? address.toString() : Messages.text("address.span", count, address);
      throw new InvalidTextException(
          Messages.text("address.range", operands, last(area), cpuName()));
    }
  }

  private String last(Area area) {
    if (area.isAnalog()) {
      return area + "W" + (size(area) - 2);
    }
    return area + (area.isNumbered() ? "" : "B") + (size(area) - 1);
  }

  private int lookUpSize(Area area) {
    return switch (area) {
      case I, Q -> get("imageBytes");
      case AI, AQ -> get("analogBytes");
      case V -> get("variableBytes");
      case SM -> get("specialBytes");
      case M, S -> 32;
      case L -> LOCAL_BYTES;
      case T -> TIMERS;
      case C -> COUNTERS;
      case AC -> 4;
      case HC -> 0;
    };
  }
}
