// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rungsmith.model.internal.Messages;
import org.rungsmith.model.project.ProjectFactory;
import org.rungsmith.model.project.Symbol;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.Problem;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.source.SourceFile;

/** The symbol table: CSV with the columns symbol, address and comment. */
public final class SymbolFile {
  private static final List<String> HEADER = List.of("Symbol", "Address", "Comment");
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=(.)\"?");

  private SymbolFile() {}

  /**
   * Reads the table as a spreadsheet may have saved it, and reports each row that it cannot use.
   */
  public static List<Symbol> parse(SourceFile source, Consumer<Problem> problems) {
    String firstLine = source.text().lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator(firstLine))
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Symbol> symbols = new ArrayList<>();
    Place row = source.line(1);
    try (CSVParser parser = CSVParser.parse(source.text(), format)) {
      List<String> columns = List.of();
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList();
        boolean ignored =
            cells.stream().allMatch(String::isEmpty)
                || SEPARATOR_HINT.matcher(source.textAt(row)).matches();
        if (!ignored && columns.isEmpty()) {
          columns = columns(cells, row);
        } else if (!ignored) {
          symbol(cells, columns, row, problems).ifPresent(symbols::add);
        }
        row = source.line((int) parser.getCurrentLineNumber() + 1);
      }
    } catch (IOException | UncheckedIOException e) {
      problems.accept(Problem.error(row, Messages.text("symbols.quotes")));
    } catch (ProblemException e) {
      e.problems().forEach(problems);
    }
    return symbols;
  }

  public static String format(List<Symbol> symbols) {
    StringBuilder text = new StringBuilder(String.join(",", HEADER)).append('\n');
    for (Symbol symbol : symbols) {
      text.append(
              CSVFormat.DEFAULT.format(symbol.getName(), symbol.getAddress(), symbol.getComment()))
          .append('\n');
    }
    return text.toString();
  }

  private static char separator(String firstLine) {
    return (char)
        firstLine.chars().filter(letter -> SEPARATORS.indexOf(letter) >= 0).findFirst().orElse(',');
  }

  private static List<String> columns(List<String> cells, Place row) throws ProblemException {
    List<String> columns =
        cells.stream()
            .map(cell -> HEADER.stream().filter(cell::equalsIgnoreCase).findFirst().orElse(cell))
            .toList();
    if (!columns.containsAll(HEADER.subList(0, 2))) {
      throw new ProblemException(row, Messages.text("symbols.header", String.join(",", HEADER)));
    }
    return columns;
  }

  private static Optional<Symbol> symbol(
      List<String> cells, List<String> columns, Place row, Consumer<Problem> problems) {
    List<String> values =
        HEADER.stream()
            .map(columns::indexOf)
            .map(index -> index >= 0 && index < cells.size() ? cells.get(index) : "")
            .toList();
    if (values.get(0).isEmpty() || values.get(1).isEmpty()) {
      problems.accept(Problem.error(row, Messages.text("symbols.incomplete")));
      return Optional.empty();
    }
    if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
      problems.accept(Problem.error(row, Messages.text("symbols.extra")));
      return Optional.empty();
    }
    Symbol symbol = ProjectFactory.eINSTANCE.createSymbol();
    symbol.setName(values.get(0));
    symbol.setAddress(values.get(1));
    symbol.setComment(values.get(2));
    symbol.setLine(row.line());
    return Optional.of(symbol);
  }
}
