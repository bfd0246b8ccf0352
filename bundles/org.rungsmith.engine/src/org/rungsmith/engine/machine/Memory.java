// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The bytes that a program works on. A record, so that the JIT treats its parts as constants. */
public record Memory(byte[] bytes, boolean bigEndian) {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle DWORDS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle QWORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  public boolean bit(int offset, int bit) {
    return (bytes[offset] >> bit & 1) != 0;
  }

  public void setBit(int offset, int bit, boolean value) {
    bytes[offset] = (byte) (bytes[offset] & ~(1 << bit) | (value ? 1 : 0) << bit);
  }

  /** From 0 to 255. */
  public int byteAt(int offset) {
    return bytes[offset] & 0xFF;
  }

  public void setByte(int offset, int value) {
    bytes[offset] = (byte) value;
  }

  /** With its sign. */
  public int word(int offset) {
    short word = (short) WORDS.get(bytes, offset);
    return bigEndian ? Integer.reverseBytes(word) >> Short.SIZE : word;
  }

  public void setWord(int offset, int value) {
    WORDS.set(
        bytes, offset, (short) (bigEndian ? Integer.reverseBytes(value) >>> Short.SIZE : value));
  }

  public int dword(int offset) {
    int dword = (int) DWORDS.get(bytes, offset);
    return bigEndian ? Integer.reverseBytes(dword) : dword;
  }

  public void setDword(int offset, int value) {
    DWORDS.set(bytes, offset, bigEndian ? Integer.reverseBytes(value) : value);
  }

  /** Eight bytes for a firmware's own use. The lowest comes first, whatever the program's order. */
  public long qword(int offset) {
    return (long) QWORDS.get(bytes, offset);
  }

  public void setQword(int offset, long value) {
    QWORDS.set(bytes, offset, value);
  }

  public float real(int offset) {
    return Float.intBitsToFloat(dword(offset));
  }

  public void setReal(int offset, float value) {
    setDword(offset, Float.floatToRawIntBits(value));
  }

  /** Overlapping ranges copy as if through a buffer. */
  public void copy(int from, int to, int length) {
    System.arraycopy(bytes, from, bytes, to, length);
  }

  public void clear(int offset, int length) {
    Arrays.fill(bytes, offset, offset + length, (byte) 0);
  }
}
