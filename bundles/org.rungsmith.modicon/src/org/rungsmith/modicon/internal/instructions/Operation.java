// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal.instructions;

/** What an instruction does. */
public enum Operation {
  LOAD(Role.START),
  AND(Role.LOGIC),
  OR(Role.LOGIC),
  XOR(Role.LOGIC),
  CLOSE(Role.LOGIC),
  NOT(Role.LOGIC),
  RISING(Role.LOGIC),
  FALLING(Role.LOGIC),
  PUSH(Role.ACTION),
  PEEK(Role.START),
  POP(Role.START),
  STORE(Role.ACTION),
  STORE_NOT(Role.ACTION),
  SET(Role.ACTION),
  RESET(Role.ACTION),
  /** An operation block: an assignment, or a function that works in place. */
  OPERATE(Role.ACTION),
  EXCHANGE(Role.ACTION),
  REGULATE(Role.ACTION),
  LABEL(Role.MARK),
  JUMP(Role.MARK),
  JUMP_IF(Role.ACTION),
  JUMP_UNLESS(Role.ACTION),
  END(Role.MARK),
  END_IF_TRUE(Role.ACTION),
  END_IF_FALSE(Role.ACTION),
  CALL(Role.ACTION),
  RETURN(Role.MARK),
  NOTHING(Role.MARK),
  IF(Role.START),
  THEN(Role.ACTION),
  ELSE(Role.START),
  END_IF(Role.START),
  FOR(Role.START),
  END_FOR(Role.START),
  BLOCK(Role.MARK),
  PIN(Role.ACTION),
  DIRECT_PIN(Role.ACTION),
  OUTPUTS(Role.MARK),
  END_BLOCK(Role.MARK),
  /** Leaves the step, for another if it has an operand. */
  GO(Role.ACTION),
  LEAVE_ALSO(Role.ACTION),
  END_TRANSITION(Role.ACTION),
  UNFINISHED(Role.MARK);

  /** What it does with the accumulator. */
  public enum Role {
    /** Gives it a value. */
    START,
    /** Changes it. Only these may stand in parentheses. */
    LOGIC,
    /** Uses it. */
    ACTION,
    /** Has no use for it. */
    MARK
  }

  private final Role role;

  Operation(Role role) {
    this.role = role;
  }

  public Role role() {
    return role;
  }

  public boolean isJump() {
    return this == JUMP || this == JUMP_IF || this == JUMP_UNLESS;
  }
}
