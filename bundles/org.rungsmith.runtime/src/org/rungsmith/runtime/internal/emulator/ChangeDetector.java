// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.internal.emulator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rungsmith.engine.form.Storage;
import org.rungsmith.engine.machine.Location;
import org.rungsmith.engine.machine.Memory;

/**
 * Tells whether any of some locations has changed. It runs after every scan, so it compares eight
 * bytes at a time.
 */
final class ChangeDetector {
  private final ByteBuffer memory;
  private final int[] offsets;
  private final long[] masks;
  private final long[] original;

  ChangeDetector(Memory watchedMemory, List<Location> locations) {
    memory = ByteBuffer.wrap(watchedMemory.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    Map<Integer, Long> maskAt = new TreeMap<>();
    for (Location location : locations) {
      long bits = location.storage() == Storage.BIT ? 1L << location.bit() : 0xFF;
      for (int i = 0; i < location.storage().bytes(); i++) {
        int offset = location.offset() + i;
        int group = Math.min(offset - offset % Long.BYTES, memory.capacity() - Long.BYTES);
        maskAt.merge(group, bits << Byte.SIZE * (offset - group), (left, right) -> left | right);
      }
    }
    offsets = maskAt.keySet().stream().mapToInt(Integer::intValue).toArray();
    masks = maskAt.values().stream().mapToLong(Long::longValue).toArray();
    original = Arrays.stream(offsets).mapToLong(memory::getLong).toArray();
  }

  boolean changed() {
    long difference = 0;
    for (int i = 0; i < offsets.length; i++) {
      difference |= (memory.getLong(offsets[i]) ^ original[i]) & masks[i];
    }
    return difference != 0;
  }
}
