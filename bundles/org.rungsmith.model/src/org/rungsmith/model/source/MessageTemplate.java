// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills message texts. Unlike {@code MessageFormat}, it leaves quotes and numbers as they are. */
public final class MessageTemplate {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private MessageTemplate() {}

  /** Replaces each <code>{n}</code> with the argument of that number. */
  public static String fill(String template, Object... arguments) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.valueOf(arguments[Integer.parseInt(found.group(1))])));
  }

  /**
   * Applies rules of the form pattern=replacement, with bars between, in their order. So each
   * language can have its own.
   */
  public static String reword(String text, String rules) {
    String result = text;
    for (String rule : rules.split("\\|")) {
      result =
          result.replaceAll(
              rule.substring(0, rule.indexOf('=')), rule.substring(rule.indexOf('=') + 1));
    }
    return result;
  }
}
