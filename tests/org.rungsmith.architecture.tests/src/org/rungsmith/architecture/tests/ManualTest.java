// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.architecture.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.rungsmith.fixtures.Fixtures;

/** The help window follows these links, so none may lead nowhere. */
class ManualTest {
  private static final Path DOCS = Fixtures.ROOT.resolve("docs");

  @Test
  void everyLinkLeadsToAPageAndAHeading() throws Exception {
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(DOCS, "*.md")) {
      for (Path page : pages) {
        for (MatchResult link :
            Pattern.compile("\\]\\(([\\w-]+\\.md)?(#[^)]*)?\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
          assertLeadsSomewhere(
              Objects.toString(link.group(1), page.getFileName().toString())
                  + Objects.toString(link.group(2), ""));
        }
      }
    }
  }

  @Test
  void everyHelpTopicNamesAClassAndAPage() throws Exception {
    Properties topics = new Properties();
    topics.load(
        new StringReader(
            new SourceBundle(Fixtures.ROOT.resolve("bundles/org.rungsmith.ui"))
                .text("topics.properties")));
    StringBuilder code = new StringBuilder();
    for (SourceBundle bundle : SourceBundle.all()) {
      code.append(bundle.isUserInterface() ? bundle.text(".java") : "");
    }
    for (String key : topics.stringPropertyNames()) {
      assertTrue(key.startsWith(".") || code.indexOf("class " + key + " ") >= 0, key);
      assertLeadsSomewhere(topics.getProperty(key));
    }
    Pattern.compile("final class (\\w+) extends (TitleAreaDialog|Wizard|NewFileWizard)\\b")
        .matcher(code)
        .results()
        .forEach(dialog -> assertTrue(topics.containsKey(dialog.group(1)), dialog.group(1)));
  }

  private static void assertLeadsSomewhere(String link) throws IOException {
    String[] parts = link.split("#");
    List<String> anchors =
        Files.readAllLines(DOCS.resolve(parts[0])).stream()
            .filter(line -> line.startsWith("#"))
            .map(
                line ->
                    line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
            .toList();
    assertTrue(parts.length == 1 || anchors.contains(parts[1]), link);
  }
}
