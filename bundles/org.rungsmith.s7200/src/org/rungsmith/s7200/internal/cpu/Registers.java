// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.cpu;

import org.rungsmith.engine.machine.Memory;

/** Named values of eight bytes that a part of the CPU keeps in the engine's memory. */
public record Registers<E extends Enum<E>>(Memory memory, int start) {
  public long get(E name) {
    return memory.qword(start + Long.BYTES * name.ordinal());
  }

  public int getInt(E name) {
    return (int) get(name);
  }

  public boolean is(E name) {
    return get(name) != 0;
  }

  public boolean bit(E name, int bit) {
    return (get(name) >>> bit & 1) != 0;
  }

  public void set(E name, long value) {
    memory.setQword(start + Long.BYTES * name.ordinal(), value);
  }

  public void set(E name, boolean value) {
    set(name, value ? 1 : 0);
  }

  public void setBit(E name, int bit, boolean value) {
    set(name, get(name) & ~(1L << bit) | (value ? 1L : 0) << bit);
  }
}
