// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.addresses;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.s7200.internal.Messages;

/**
 * A constant as STL writes it.
 *
 * @param value the number; for a REAL, its bits
 */
public record Constant(Form form, long value) {
  /** The notation, which decides what the constant fits. */
  public enum Form {
    DECIMAL,
    /** Hexadecimal, binary or characters: bits with no sign of their own. */
    PATTERN,
    REAL
  }

  private static final Pattern INTEGER =
      Pattern.compile(
          "(?:(?:B|W|DW)#)?(?:([+-]?\\d+)|16#(\\p{XDigit}[\\p{XDigit}_]*)|2#([01][01_]*))");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d+\\.\\d*|\\.\\d+|\\d+(?=E))(E[+-]?\\d+)?");
  private static final Pattern CHARACTERS = Pattern.compile("'([ -~&&[^'$]]{1,4})'");
  private static final Pattern STARTS_LIKE_ONE = Pattern.compile("[-+.\\d'\"].*");

  /** Absent if the text does not even start like a constant. */
  public static Optional<Constant> parse(String text) throws InvalidTextException {
    String upper = text.toUpperCase(Locale.ROOT);
    Matcher integer = INTEGER.matcher(upper);
    if (integer.matches()) {
      return Optional.of(integer(integer));
    }
    if (REAL.matcher(upper).matches()) {
      return Optional.of(real(upper));
    }
    Matcher characters = CHARACTERS.matcher(text);
    if (characters.matches()) {
      return Optional.of(
          new Constant(
              Form.PATTERN,
              new BigInteger(characters.group(1).getBytes(StandardCharsets.US_ASCII)).longValue()));
    }
    if (text.startsWith("\"")) {
      throw new InvalidTextException(Messages.text("constant.string", text));
    }
    if (STARTS_LIKE_ONE.matcher(text).matches()) {
      throw new InvalidTextException(Messages.text("constant.form", text));
    }
    return Optional.empty();
  }

  private static Constant integer(Matcher found) throws InvalidTextException {
    boolean decimal = found.group(1) != null;
    int radix = found.group(2) != null ? 16 : 2;
    BigInteger value =
        decimal
            ? new BigInteger(found.group(1))
            : new BigInteger(found.group(radix == 16 ? 2 : 3).replace("_", ""), radix);
    if (value.bitLength() > Integer.SIZE) {
      throw new InvalidTextException(Messages.text("constant.wide", found.group()));
    }
    return new Constant(decimal ? Form.DECIMAL : Form.PATTERN, value.longValue());
  }

  private static Constant real(String text) throws InvalidTextException {
    float value = Float.parseFloat(text);
    boolean underflows = Math.abs(value) < 1.175494E-38f && text.matches("[^E]*[1-9].*");
    if (Float.isInfinite(value) || underflows) {
      throw new InvalidTextException(Messages.text("constant.real", text));
    }
    return new Constant(Form.REAL, Float.floatToIntBits(value));
  }
}
