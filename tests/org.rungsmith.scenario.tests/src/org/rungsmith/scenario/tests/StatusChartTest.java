// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.model.storage.WatchFile;
import org.rungsmith.runtime.connection.Address;
import org.rungsmith.runtime.debug.ValueFormat;
import org.rungsmith.runtime.family.AddressSpace;
import org.rungsmith.runtime.monitor.MemoryCells;
import org.rungsmith.scenario.Readout;

/** What status charts and the memory view are made of. */
class StatusChartTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "VB0; DECIMAL; -2; -2", "VB0; UNSIGNED; 254; 254", "VW0; UNSIGNED; -1; 65535",
            "VD0; UNSIGNED; 4294967295; 4294967295",
        "VW0; HEXADECIMAL; 1f; 16#001F", "VB0; BINARY; 101; 2#0000_0101", "VD0:real; REAL; 5; 5.0",
            "VD0:real; REAL; 1,5; 1.5",
        "VW0; ASCII; OK; 'OK'", "VB0; STRING; Pump 1; \"Pump 1\""
      })
  void aValueIsTypedAndShownInItsFormat(
      String operand, ValueFormat format, String typed, String shown) throws Exception {
    try (Rig rig = new Rig(folder, "ST40", "LD I0.0|= Q0.0")) {
      Readout readout = Readout.parse(operand, rig.project().addresses());
      readout
          .valueFor(format.literalOf(typed), rig.project().addresses())
          .writeTo(rig.connection());
      assertEquals(
          shown,
          format.format(
              rig.connection().read(format.cellsOf(readout.address())), readout.address().width()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ST40, VW100, VW100 VW102 VW104",
    "ST40, M0.6, M0.6 M0.7 M1.0",
    "ST40, T37.V, T37.V T38.V T39.V",
    "ST40, MD24, MD24 MD28",
    "TM200CE24T, %MW9, %MW9 %MW10 %MW11",
    "TM200CE24T, %MD0, %MD0 %MD2 %MD4",
    "TM200CE24T, %M7, %M7 %M8 %M9"
  })
  void memoryGoesOnInCellsThatDoNotOverlap(String cpu, String first, String cells)
      throws Exception {
    AddressSpace addresses = Fixtures.rack(folder, cpu, "", "", "", "").addresses();
    assertEquals(
        List.of(cells.split(" ")),
        MemoryCells.from(addresses.forReading(first), 3, addresses).stream()
            .map(Address::text)
            .toList());
  }

  @Test
  void savingKeepsTheColumnsThatAUserHasAdded() throws Exception {
    SourceFile old =
        new SourceFile(
            Path.of("watch.csv"), "Address;Note;list\r\nVW0;the level;Tank\r\nVW2;gone;Tank\r\n");
    assertEquals(
        "List,Address,Format,Note\nSilo,VW0,Binary,the level\nSilo,VW4,,\n",
        WatchFile.format(
            List.of(
                new WatchFile.Entry("Silo", "VW0", "Binary"),
                new WatchFile.Entry("Silo", "VW4", "")),
            old));
  }
}
