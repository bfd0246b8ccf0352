// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.family;

import java.util.List;
import java.util.Map;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.model.storage.Spreadsheet;
import org.rungsmith.runtime.project.PlcProject;

/**
 * Part of a project's text as rows of cells. It shows the project as it was when the table was
 * made.
 */
public interface Table {
  /** With no choices, it takes any text. */
  record Column(String title, List<String> choices, boolean editable) {
    public static Column of(String title, String... choices) {
      return new Column(title, List.of(choices), true);
    }
  }

  /** The remark is for what is no problem, such as a name that is not used. */
  record Row(List<String> cells, String remark, Place place) {}

  /**
   * A row as it is to be.
   *
   * @param origin its index among the present rows, or -1 if it is new
   */
  record Draft(int origin, List<String> cells) {}

  /**
   * What an edit leads to.
   *
   * @param renamed the new names of global symbols, by their old ones
   */
  record Result(PlcProject project, Map<String, String> renamed) {}

  String title();

  List<Column> columns();

  List<Row> rows();

  /** The rows of a CSV file, in the order of these columns. */
  default List<List<String>> rowsIn(SourceFile file) throws ProblemException {
    return Spreadsheet.fromCsv(file);
  }

  /** What the first column may be called in a CSV file, which may come from another language. */
  default List<String> firstTitles() {
    return List.of(columns().get(0).title());
  }

  /** Takes every row that is to be, in order. Whatever depends on them in the program follows. */
  Result change(List<Draft> drafts) throws InvalidTextException;
}
