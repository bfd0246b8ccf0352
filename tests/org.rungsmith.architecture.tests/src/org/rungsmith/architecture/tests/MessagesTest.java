// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.architecture.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiler cannot see a message key that is missing, or one that nothing uses. */
class MessagesTest {
  static List<SourceBundle> bundles() throws IOException {
    return SourceBundle.all();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void codeUsesExactlyTheMessagesThatExist(SourceBundle bundle) throws IOException {
    assertEquals(
        keys(bundle.text("messages.properties")),
        found("Messages\\.text\\(\\s*\"([^\"]+)\"", bundle.text(".java")));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void extensionsUseExactlyTheLabelsThatExist(SourceBundle bundle) throws IOException {
    assertEquals(
        keys(bundle.text("bundle.properties")), found("\"%([^\"]+)\"", bundle.text("plugin.xml")));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void everyTextIsTranslatedWithItsPlaceholders(SourceBundle bundle) throws IOException {
    for (String name : List.of("messages", "bundle", "usage")) {
      assertEquals(
          placeholders(bundle.text(name + ".properties")),
          placeholders(bundle.text(name + "_zh_CN.properties")));
    }
  }

  private static Set<String> placeholders(String file) throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(file));
    return texts.stringPropertyNames().stream()
        .map(key -> key + found("\\{(\\d+)", texts.getProperty(key)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> keys(String properties) {
    return found("(?m)^([\\w.]+)=", properties);
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
