// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import org.osgi.framework.FrameworkUtil;

/** The pages that this bundle carries. Reading them is not for the UI thread. */
record Manual(List<Page> pages) {
  static final String FIRST_PAGE = "ide.md";

  private static final ResourceBundle TOPICS =
      ResourceBundle.getBundle(Manual.class.getPackageName() + ".topics");

  static Manual read() {
    return new Manual(
        Collections.list(FrameworkUtil.getBundle(Manual.class).findEntries("docs", "*.md", false))
            .stream()
            .map(Manual::page)
            .sorted(Comparator.comparing(Page::title))
            .toList());
  }

  /** The link for a class's simple name, or for a file extension with its dot. */
  static Optional<String> topic(String key) {
    return TOPICS.containsKey(key) ? Optional.of(TOPICS.getString(key)) : Optional.empty();
  }

  /** That of a link, which may have an anchor. */
  Page page(String link) {
    return pages.stream()
        .filter(page -> page.name().equals(link.replaceFirst("#.*", "")))
        .findFirst()
        .orElseThrow();
  }

  private static Page page(URL file) {
    try (InputStream content = file.openStream()) {
      return new Page(
          file.getPath().replaceFirst(".*/", ""), new String(content.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
