// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.rungsmith.model.source.MessageTemplate;

/** The texts that this bundle shows to users. */
public final class Messages {
  private static final ResourceBundle TEXTS =
      ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages");

  private Messages() {}

  public static String text(String key, Object... arguments) {
    return MessageTemplate.fill(TEXTS.getString(key), arguments);
  }

  public static List<String> inEveryLanguage(String key) {
    ResourceBundle.Control exactly =
        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);
    return Stream.of(Locale.ROOT, Locale.SIMPLIFIED_CHINESE)
        .map(
            language ->
                ResourceBundle.getBundle(TEXTS.getBaseBundleName(), language, exactly)
                    .getString(key))
        .toList();
  }
}
