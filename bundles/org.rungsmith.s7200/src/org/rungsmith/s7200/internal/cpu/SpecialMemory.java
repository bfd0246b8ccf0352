// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.cpu;

import java.util.stream.IntStream;
import org.rungsmith.engine.machine.Memory;

/** The SM bytes that the CPU refreshes before each scan. */
public record SpecialMemory(Memory memory, boolean smart) {
  private static final int SYSTEM_STATUS = Layout.SPECIAL;
  static final int RUN_STATUS = Layout.SPECIAL + 4;
  private static final int LAST_SCAN = Layout.SPECIAL + 22;
  private static final int SHORTEST_SCAN = Layout.SPECIAL + 24;
  private static final int LONGEST_SCAN = Layout.SPECIAL + 26;

  /** SM4.5 and SM4.6. */
  private static final int TRANSMITTERS_IDLE = 0x60;

  /** Whether all of so many SM bytes hold what they would on the CPU. */
  public static boolean isEmulated(int first, int bytes) {
    return IntStream.range(first, first + bytes)
        .allMatch(n -> n <= 1 || n == 4 || n == 5 || n >= 22 && n <= 27);
  }

  void beginScan(long earlierScans, long millis, long scanMillis, boolean poweredUp) {
    memory.setByte(SYSTEM_STATUS, 1);
    memory.setBit(SYSTEM_STATUS, 1, earlierScans == 0);
    memory.setBit(SYSTEM_STATUS, 3, poweredUp);
    memory.setBit(SYSTEM_STATUS, 4, millis % 60_000 >= 30_000);
    memory.setBit(SYSTEM_STATUS, 5, millis % 1000 >= 500);
    memory.setBit(SYSTEM_STATUS, 6, earlierScans % 2 == 0);
    // The classic CPU's mode switch, which stands at RUN.
    memory.setBit(SYSTEM_STATUS, 7, !smart);
    memory.setByte(RUN_STATUS, memory.byteAt(RUN_STATUS) | TRANSMITTERS_IDLE);
    int last = earlierScans == 0 ? 0 : (int) Math.min(scanMillis, Short.MAX_VALUE);
    boolean noneMeasured = earlierScans <= 1;
    memory.setWord(LAST_SCAN, last);
    memory.setWord(SHORTEST_SCAN, noneMeasured ? last : Math.min(last, memory.word(SHORTEST_SCAN)));
    memory.setWord(LONGEST_SCAN, noneMeasured ? last : Math.max(last, memory.word(LONGEST_SCAN)));
  }
}
