// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.cpu;

/** MUL, DIV and the REAL functions. StrictMath gives the same bits on every host. */
public record Mathematics(StatusBits status) {
  public long multiplyWide(int factor, int out) {
    int product = factor * (short) out;
    status.valid(product == 0, product < 0);
    return product;
  }

  public long divideWithRemainder(int divisor, int out) {
    if (divisor == 0) {
      return status.fail(StatusBits.DIVIDE_BY_ZERO);
    }
    status.set(StatusBits.DIVIDE_BY_ZERO, false);
    int quotient = (short) out / divisor;
    if (quotient != (short) quotient) {
      return status.fail(StatusBits.OVERFLOW);
    }
    status.valid(quotient == 0, quotient < 0);
    return (short) out % divisor << Short.SIZE | quotient & 0xFFFF;
  }

  public long squareRoot(float value) {
    return result(StrictMath.sqrt(value));
  }

  public long logarithm(float value) {
    return result(StrictMath.log(value));
  }

  public long exponential(float value) {
    return result(StrictMath.exp(value));
  }

  public long sine(float angle) {
    return result(StrictMath.sin(angle));
  }

  public long cosine(float angle) {
    return result(StrictMath.cos(angle));
  }

  public long tangent(float angle) {
    return result(StrictMath.tan(angle));
  }

  private long result(double exact) {
    float value = (float) exact;
    if (!Float.isFinite(value)) {
      return status.fail(StatusBits.OVERFLOW);
    }
    status.valid(value == 0, value < 0);
    return Result.of(value);
  }
}
