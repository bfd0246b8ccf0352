// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.cpu;

import org.rungsmith.engine.machine.Memory;

/**
 * Work on the {@link Layout#IMAGE_BYTES} of a process image, written out: at this length, a loop or
 * a library call would take a large part of an idle scan.
 */
public final class Images {
  private Images() {}

  public static void copy(Memory memory, int from, int to) {
    memory.setQword(to, memory.qword(from));
    memory.setQword(to + 8, memory.qword(from + 8));
    memory.setQword(to + 16, memory.qword(from + 16));
    memory.setQword(to + 24, memory.qword(from + 24));
  }

  public static boolean differ(Memory memory, int one, int other) {
    return (memory.qword(one) ^ memory.qword(other)
            | memory.qword(one + 8) ^ memory.qword(other + 8)
            | memory.qword(one + 16) ^ memory.qword(other + 16)
            | memory.qword(one + 24) ^ memory.qword(other + 24))
        != 0;
  }
}
