// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.cpu;

import java.util.List;
import org.rungsmith.engine.machine.Fault;
import org.rungsmith.engine.machine.Memory;
import org.rungsmith.s7200.internal.Messages;

/** The errors of a running program, by the manual's codes. */
public record RunErrors(Memory memory, boolean smart, List<String> origins) {
  static final int BAD_POINTER = 0x06;
  static final int NESTING_TOO_DEEP = 0x08;
  static final int ILLEGAL_NUMBER = 0x0F;
  static final int OUT_OF_RANGE = 0x91;
  static final int BAD_COUNT = 0x92;

  /** SM4.3. */
  private static final int ERROR_BIT = 3;

  /** GERR. */
  public long take() {
    int code = memory.word(Layout.ERROR_CODE);
    memory.setWord(Layout.ERROR_CODE, 0);
    return code;
  }

  public void compareOfIllegalNumber(int instruction) {
    report(ILLEGAL_NUMBER);
    if (!smart) {
      throw new Fault(Messages.text("fault.nan", origins.get(instruction)));
    }
  }

  /** The pointer's own error has been reported already. */
  public void compareThroughBadPointer(int instruction) {
    if (!smart) {
      throw new Fault(Messages.text("fault.pointer", origins.get(instruction)));
    }
  }

  /** Returns the ENO that goes with an error. */
  boolean report(int code) {
    memory.setWord(Layout.ERROR_CODE, code);
    memory.setBit(SpecialMemory.RUN_STATUS, ERROR_BIT, true);
    return false;
  }

  void clear() {
    memory.setWord(Layout.ERROR_CODE, 0);
    memory.setBit(SpecialMemory.RUN_STATUS, ERROR_BIT, false);
  }
}
