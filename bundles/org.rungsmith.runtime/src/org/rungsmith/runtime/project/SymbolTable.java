// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.project;

import java.util.List;
import org.rungsmith.model.project.Symbol;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.SourceFile;

/** A project's global symbols, with the file that defines them. */
public record SymbolTable(SourceFile file, List<Symbol> symbols) {
  public SymbolTable {
    symbols = List.copyOf(symbols);
  }

  public Place placeOf(Symbol symbol) {
    return file.line(symbol.getLine());
  }
}
