// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rungsmith.fixtures.Fixtures.assertContains;
import static org.rungsmith.fixtures.Fixtures.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.runtime.connection.Address;
import org.rungsmith.runtime.connection.Capability;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.connection.ConnectionProvider;
import org.rungsmith.runtime.connection.Status;
import org.rungsmith.runtime.connection.Target;
import org.rungsmith.runtime.family.AddressSpace;
import org.rungsmith.runtime.project.PlcProject;

/** The emulator, reached as everything reaches it: through the service. */
class EmulatorTest {
  private static final Duration SCAN = Duration.ofMillis(1);

  @TempDir Path folder;
  private Connection connection;
  private AddressSpace addresses;

  @AfterEach
  void disconnect() {
    Optional.ofNullable(connection).ifPresent(Connection::close);
  }

  @Test
  void timersRunOnTheRealClock() throws Exception {
    start(Target.EMULATOR, "LD I0.0|TON T32, 20|LD T32|= Q0.0");
    assertEquals(0, read("Q0.0"));
    connection.write(addresses.forWriting("I0.0"), 1);
    await("the output", () -> read("Q0.0") == 1);
  }

  @Test
  void theWatchdogStopsAnEndlessLoopOnTheRealClock() throws Exception {
    start(Target.EMULATOR, "LD SM0.0|=I Q0.0|LBL 1|LD SM0.0|JMP 1");
    await("STOP", () -> connection.status().mode() == Status.Mode.STOP);
    assertContains("main.awl:5: the scan watchdog ran out", connection.status().fault());
    assertEquals(0, read("Q0.0"));
  }

  @Test
  void oneReadIsNeverTorn() throws Exception {
    start(Target.EMULATOR, "LD SM0.0|INCD VD0|FOR VW8, 1, 5000|NEXT|LD SM0.0|INCD VD4");
    List<Address> pair = List.of(addresses.forReading("VD0"), addresses.forReading("VD4"));
    await(
        "100 scans",
        () -> {
          int[] values = connection.read(pair);
          assertEquals(values[0], values[1]);
          return values[0] > 100;
        });
  }

  @Test
  void steppingStopsAfterTheScanThatChangesAWatchedOperand() throws Exception {
    start(Target.STEPPED_EMULATOR, "LD SM0.0|INCW VW0|LDW>= VW0, 70|= V5119.7|LD SM0.6|= V5119.6");
    assertEquals(70, connection.step(1000, SCAN, List.of(addresses.forReading("V5119.7"))));
    assertEquals(1000, connection.step(1000, SCAN, List.of(addresses.forReading("V5119.7"))));
  }

  @Test
  void stopTurnsOutputsOffAndRunBeginsWithAFirstScan() throws Exception {
    start(
        Target.STEPPED_EMULATOR,
        "LD SM0.1|INCW VW0|LD SM0.3|INCW VW2|LD SM0.0|= Q0.0|MOVW 5, AQW0|TON T37, 99");
    connection.step(500, SCAN, List.of());
    assertEquals(List.of(1, 5, 4), List.of(read("Q0.0"), read("AQW0"), read("T37.V")));
    connection.stop();
    assertEquals(List.of(0, 0), List.of(read("Q0.0"), read("AQW0")));
    connection.run();
    connection.step(5, SCAN, List.of());
    assertEquals(List.of(2, 1, 0), List.of(read("VW0"), read("VW2"), read("T37.V")));
  }

  @Test
  void aProgramWithErrorsLeavesTheRunningOneAlone() throws Exception {
    start(Target.STEPPED_EMULATOR, "LD SM0.0|INCW VW0");
    PlcProject faulty = Fixtures.program(folder, "CPU224", "LD Nonsense");
    assertThrows(ProblemException.class, () -> connection.download(faulty));
    connection.step(3, SCAN, List.of());
    assertEquals(3, read("VW0"));
  }

  @Test
  void anAbsurdlyLargeProgramIsRefusedInWords() {
    String loops = "|FOR VW0, 1, 1|NEXT".repeat(3000);
    assertContains(
        "too large",
        assertThrows(
            ProblemException.class, () -> start(Target.STEPPED_EMULATOR, "LD SM0.0" + loops)));
  }

  @Test
  void aConnectionRefusesWhatItCannotDo() throws Exception {
    connection = Fixtures.connections().connect(Target.EMULATOR);
    assertFalse(connection.capabilities().contains(Capability.STEP));
    assertContains(
        "cannot be stepped",
        assertThrows(ConnectionException.class, () -> connection.step(1, SCAN, List.of())));
    assertContains("no program", assertThrows(ConnectionException.class, connection::run));
    connection.close();
    assertContains("closed", assertThrows(ConnectionException.class, connection::status));
  }

  @Test
  void providersComeAndGoAsServices() {
    Target target = new Target("guest", Map.of("port", "1"));
    ServiceRegistration<ConnectionProvider> registration =
        FrameworkUtil.getBundle(getClass())
            .getBundleContext()
            .registerService(ConnectionProvider.class, new Guest("guest"), null);
    assertContains(
        "asked for {port=1}",
        assertThrows(ConnectionException.class, () -> Fixtures.connections().connect(target)));
    registration.unregister();
    assertContains(
        "no plug-in provides",
        assertThrows(ConnectionException.class, () -> Fixtures.connections().connect(target)));
  }

  private record Guest(String id) implements ConnectionProvider {
    @Override
    public Connection open(Map<String, String> settings) throws ConnectionException {
      throw new ConnectionException("asked for " + settings);
    }
  }

  private void start(Target target, String program) throws Exception {
    PlcProject project = Fixtures.program(folder, "CPU224", program);
    addresses = project.addresses();
    connection = Fixtures.connections().connect(target);
    connection.download(project);
    connection.run();
  }

  private int read(String address) throws Exception {
    return connection.read(addresses.forReading(address));
  }
}
