// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.rungsmith.model.source.SourceFile;

/** The data files that ship inside this bundle. */
public final class BundledFiles {
  private BundledFiles() {}

  /** Reads a file that lies beside a class. */
  public static SourceFile read(Class<?> neighbour, String name) {
    try (InputStream content = neighbour.getResourceAsStream(name)) {
      return new SourceFile(Path.of(name), new String(content.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
