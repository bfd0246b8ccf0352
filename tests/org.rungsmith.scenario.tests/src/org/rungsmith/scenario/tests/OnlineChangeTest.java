// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rungsmith.fixtures.Fixtures.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.connection.Status;

class OnlineChangeTest {
  @TempDir Path folder;

  @Test
  void anS7KeepsMemoryTimersAndEdgesAndHasNoFirstScan() throws Exception {
    String old = "LD SM0.1|INCW VW0|Network 2|LD SM0.0|TON T37, 50|Network 3|LD M0.0|EU|INCW VW2";
    try (Rig rig = new Rig(folder, "ST40", old)) {
      rig.scan(1001);
      rig.set("M0.0", 1);
      rig.change("LD SM0.0|EU|INCW VW4|Network 9|" + old);
      rig.scan(1000);
      assertEquals(
          List.of(1, 1, 0, 20),
          List.of(rig.read("VW0"), rig.read("VW2"), rig.read("VW4"), rig.read("T37.V")));
      rig.debugger().stepScans(3);
      rig.debugger().stepScans(-1);
      assertEquals("1 1100 SM0.0=1", rig.status().get(0));
    }
  }

  @Test
  void aModiconKeepsItsTimerAndTakesANewPreset() throws Exception {
    String code = "|LD %S13|[INC %MW0]|LD 1|IN %TM0|LD %TM0.Q|ST %Q0.0";
    try (Rig rig = new Rig(folder, "TM200CE24T", "CONFIG %TM0 BASE=100ms PRESET=50" + code)) {
      rig.set("%M0", 1).scan(1001);
      rig.change("CONFIG %TM0 BASE=100ms PRESET=15" + code + "|LDR %M0|[INC %MW1]");
      rig.scan(3900);
      assertEquals(
          List.of(0, 15),
          List.of(rig.read("%Q0.0"), rig.read("%TM0.P")),
          "it runs on to its old preset");
      rig.scan(200);
      assertEquals(
          List.of(1, 0, 1), List.of(rig.read("%MW0"), rig.read("%MW1"), rig.read("%Q0.0")));
      assertContains(
          "MASTER",
          assertThrows(
                  ConnectionException.class,
                  () ->
                      rig.change("CONFIG MASTER PERIOD=20|CONFIG %TM0 BASE=100ms PRESET=15" + code))
              .getMessage());
    }
  }

  @Test
  void whatCannotBeChangedInRunLeavesTheProgramAlone() throws Exception {
    try (Rig rig = new Rig(folder, "ST40", "LD SM0.0|INCW VW0")) {
      rig.scan(2);
      assertThrows(ProblemException.class, () -> rig.change("LD SM0.0|DECW Nothing"));
      assertContains(
          "string constants",
          assertThrows(ConnectionException.class, () -> rig.change("LD SM0.0|SCPY \"a\", VB10"))
              .getMessage());
      rig.scan(1);
      assertEquals(3, rig.read("VW0"));
      assertEquals(Status.Mode.RUN, rig.connection().status().mode());
    }
  }

  @Test
  void anS7KeepsItsForcesUntilItIsCleared() throws Exception {
    try (Rig rig = new Rig(folder, "ST40", "LD SM0.0|= Q0.0")) {
      rig.connection().force(rig.project().addresses().forWriting("Q0.0"), 0);
      rig.connection().download(rig.project());
      assertEquals(Map.of("Q0.0", 0), rig.connection().forces());
      rig.connection().run();
      assertContains(
          "Stop it first",
          assertThrows(ConnectionException.class, rig.connection()::clear).getMessage());
      rig.connection().stop();
      rig.connection().clear();
      assertEquals(Status.State.EMPTY, rig.connection().status().state());
      assertEquals(Map.of(), rig.connection().forces());
    }
  }
}
