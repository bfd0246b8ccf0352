// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal.il;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.rungsmith.model.source.SourceFile;

class ListingTest {
  private static final String[] PIECES = {
    "LD", "%I0.0", "启动", " ", "\t", "\u00A0", "\n", "\r\n", "\r", "(*", "*)", "//", "\"", "[", "]",
    "(", ")", ":=", "<>", "<=", "->", "-", "*", "/", ",", "1.5"
  };

  @Test
  void theQuickReaderCutsAnyTextAsTheGrammarDoes() {
    IParser parser =
        new IlStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
    Random random = new Random(5);
    for (int i = 0; i < 2000; i++) {
      SourceFile source =
          new SourceFile(
              Path.of("main.il"),
              random
                  .ints(14, 0, PIECES.length)
                  .mapToObj(piece -> PIECES[piece])
                  .collect(Collectors.joining()));
      assertEquals(
          Listing.of(source, parser.parse(new StringReader(source.text()))),
          Listing.parse(source),
          source.text());
    }
  }
}
