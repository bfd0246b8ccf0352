// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.panels;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rungsmith.model.project.Symbol;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.connection.Width;
import org.rungsmith.runtime.debug.ValueFormat;
import org.rungsmith.s7200.internal.Messages;
import org.rungsmith.s7200.internal.addresses.Area;
import org.rungsmith.s7200.internal.addresses.S7Address;
import org.rungsmith.s7200.internal.addresses.Symbols;

/** An operand of a data log or a text display, and its format. */
public record ShownValue(String operand, S7Address address, Width width, ValueFormat format) {
  private static final Map<String, ValueFormat> FORMATS =
      Map.of(
          "real",
          ValueFormat.REAL,
          "unsigned",
          ValueFormat.UNSIGNED,
          "hex",
          ValueFormat.HEXADECIMAL);

  /** Takes an address or a symbol, and :real, :unsigned or :hex after it. */
  public static ShownValue parse(String text, Symbols symbols) throws InvalidTextException {
    String[] parts = text.split(":", 2);
    String operand = parts[0].strip();
    if (operand.isEmpty()) {
      throw new InvalidTextException(Messages.text("shown.empty"));
    }
    S7Address address =
        S7Address.parse(symbols.named(operand).map(Symbol::getAddress).orElse(operand))
            .orElseThrow(() -> symbols.unknown(operand, List.of()));
    Width width = address.width().orElse(address.area() == Area.HC ? Width.DWORD : Width.WORD);
    ValueFormat format =
        parts.length == 1
            ? ValueFormat.DECIMAL
            : FORMATS.get(parts[1].strip().toLowerCase(Locale.ROOT));
    if (format == null || format == ValueFormat.REAL && width != Width.DWORD) {
      throw new InvalidTextException(Messages.text("shown.format", operand, parts[1]));
    }
    if (address.area() == Area.L || address.area() == Area.AC) {
      throw new InvalidTextException(Messages.text("shown.local", operand));
    }
    return new ShownValue(operand, address, width, format);
  }

  String textOf(int value) {
    return format.format(new int[] {width.narrow(value)}, width);
  }
}
