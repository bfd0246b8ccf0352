// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.panels;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.s7200.internal.Messages;
import org.rungsmith.s7200.internal.addresses.Symbols;

/** A line of a text display. Each operand in braces shows its value. */
public record DisplayLine(String text, List<ShownValue> values) {
  private static final int COLUMNS = 24;
  private static final Pattern VALUE = Pattern.compile("\\{([^{}]*)}");

  public static DisplayLine parse(String text, Symbols symbols) throws InvalidTextException {
    List<ShownValue> values = new ArrayList<>();
    for (MatchResult found : VALUE.matcher(text).results().toList()) {
      values.add(ShownValue.parse(found.group(1), symbols));
    }
    String shortest = VALUE.matcher(text).replaceAll("0");
    if (shortest.contains("{") || shortest.contains("}")) {
      throw new InvalidTextException(Messages.text("display.brace"));
    }
    if (shortest.length() > COLUMNS) {
      throw new InvalidTextException(Messages.text("display.long", COLUMNS));
    }
    return new DisplayLine(text, values);
  }

  String filled(ToIntFunction<String> memory) {
    Iterator<ShownValue> each = values.iterator();
    return VALUE
        .matcher(text)
        .replaceAll(
            any -> {
              ShownValue value = each.next();
              return Matcher.quoteReplacement(value.textOf(memory.applyAsInt(value.operand())));
            });
  }
}
