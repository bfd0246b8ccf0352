// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

/** Named values of eight bytes in a machine's memory, so that a snapshot has them too. */
public record Slots<E extends Enum<E>>(Memory memory, int start) {
  public static int bytesFor(Class<? extends Enum<?>> names) {
    return Long.BYTES * names.getEnumConstants().length;
  }

  public long get(E name) {
    return memory.qword(start + Long.BYTES * name.ordinal());
  }

  public int getInt(E name) {
    return (int) get(name);
  }

  public double real(E name) {
    return Double.longBitsToDouble(get(name));
  }

  public boolean is(E name) {
    return get(name) != 0;
  }

  public void set(E name, long value) {
    memory.setQword(start + Long.BYTES * name.ordinal(), value);
  }

  public void set(E name, boolean value) {
    set(name, value ? 1 : 0);
  }

  public void setReal(E name, double value) {
    set(name, Double.doubleToRawLongBits(value));
  }
}
