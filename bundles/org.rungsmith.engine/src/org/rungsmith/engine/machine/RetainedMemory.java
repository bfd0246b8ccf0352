// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The parts of memory that a power cycle may keep, by the names that a firmware gives them. */
final class RetainedMemory {
  private RetainedMemory() {}

  static Map<String, byte[]> copy(Firmware firmware, Memory memory) {
    Map<String, byte[]> parts = new TreeMap<>();
    firmware
        .retentive()
        .forEach(
            (name, span) ->
                parts.put(
                    name,
                    Arrays.copyOfRange(
                        memory.bytes(), span.offset(), span.offset() + span.length())));
    return parts;
  }

  static void restore(Map<String, byte[]> parts, Firmware firmware, Memory memory) {
    firmware
        .retentive()
        .forEach(
            (name, span) -> {
              byte[] kept = parts.getOrDefault(name, new byte[0]);
              System.arraycopy(
                  kept, 0, memory.bytes(), span.offset(), Math.min(kept.length, span.length()));
            });
  }
}
