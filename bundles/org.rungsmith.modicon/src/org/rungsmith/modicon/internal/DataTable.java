// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal;

import java.util.List;
import java.util.stream.Stream;
import org.rungsmith.model.source.BundledFiles;

/** A table that ships in this bundle: cells between bars, and comment lines that start with //. */
public final class DataTable {
  private DataTable() {}

  public static List<List<String>> rows(Class<?> neighbour, String name) {
    return BundledFiles.table(neighbour, name).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("//"))
        .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
        .toList();
  }
}
