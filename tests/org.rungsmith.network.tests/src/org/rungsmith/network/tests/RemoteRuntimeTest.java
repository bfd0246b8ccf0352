// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.network.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rungsmith.fixtures.Fixtures;
import org.rungsmith.model.source.ProblemException;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.connection.Status;
import org.rungsmith.runtime.debug.Excerpt;
import org.rungsmith.runtime.debug.LineStatus;
import org.rungsmith.runtime.network.NetworkPlan;
import org.rungsmith.runtime.network.RuntimeHost;
import org.rungsmith.runtime.project.PlcProject;

/** The channel to a runtime, and the state that it keeps. */
class RemoteRuntimeTest {
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  @TempDir Path folder;
  private int port;

  private RuntimeHost host(Path state, Optional<PlcProject> given) throws Exception {
    RuntimeHost host = new RuntimeHost(Fixtures.projects(), Optional.of(state), warnings::add);
    try {
      host.load(given);
      port = host.bindChannel(NetworkPlan.LOOPBACK, 0);
      host.begin();
      return host;
    } catch (ProblemException e) {
      host.close();
      throw e;
    }
  }

  private RuntimeHost host() throws Exception {
    return host(folder.resolve("state"), Optional.empty());
  }

  private Controller client(Path key, PlcProject project) throws Exception {
    return Controller.reach("remote", project, "port", port, "key", key);
  }

  private PlcProject smart() throws Exception {
    return Fixtures.set(
        Fixtures.rack(
            folder.resolve("plant"),
            Controller.SMART,
            "EMAM06",
            "",
            "Lamp,Q0.0,灯",
            "LD I0.0|= Lamp|LD SM0.1|INCW VW10"),
        "",
        "retentive",
        "VB10-VB19");
  }

  @Test
  void programForcesAndRetentiveMemoryOutlastARestart() throws Exception {
    PlcProject project = smart();
    try (RuntimeHost host = host();
        Controller remote = client(host.keyFile(), project)) {
      assertEquals(Status.State.EMPTY, remote.connection().status().state());
      remote.connection().download(project);
      remote.connection().force(remote.address("I0.0"), 1);
      remote.set("VW12=5 VW20=6 VB14='ab'");
      remote.connection().run();
      remote.await("Lamp VW10", "1 1");
      remote.connection().setTime(LocalDateTime.of(2031, 5, 17, 8, 30));
      assertEquals(2031, remote.connection().time().getYear());
      assertEquals("Rungsmith, emulating the CPU ST40", remote.connection().identify());
    }
    try (RuntimeHost host =
            host(
                folder.resolve("state"),
                Optional.of(Controller.program(folder, Controller.SMART, "LD I0.1|= Q0.1")));
        Controller remote = client(host.keyFile(), project)) {
      remote.await("Lamp VW10 VW12 VB15 VW20 SM4.7", "1 2 5 98 0 1");
      assertEquals(Map.of("I0.0", 1), remote.connection().forces());
      assertTrue(remote.connection().upload().hasSameText(project));
      Fixtures.assertContains("is the one that runs", warnings);
      remote.connection().unforce(remote.address("I0.0"));
      remote.await("Lamp", "0");
    }
  }

  @Test
  void itShowsStatusTakesAChangeInRunAndIsClearedForGood() throws Exception {
    PlcProject project = smart();
    try (RuntimeHost host = host(folder.resolve("state"), Optional.of(project));
        Controller remote = client(host.keyFile(), project)) {
      Connection connection = remote.connection();
      connection.force(remote.address("I0.0"), 1);
      List<Excerpt> first = List.of(new Excerpt("program/main.awl", 1, 1));
      Fixtures.await(
          "a scan with status", () -> connection.programStatus(first).get(0).get(0).passes());
      assertEquals(
          List.of(new LineStatus.Value("I0.0", "1", true)),
          connection.programStatus(first).get(0).get(0).values());
      connection.downloadInRun(
          project.withProgram(
              new SourceFile(
                  project.programs().get(0).path(), "LD I0.0\n= Q0.1\nLD SM0.1\nINCW VW10\n")));
      remote.await("Q0.1 Lamp VW10", "1 1 1");
      Fixtures.assertContains(
          "Stop it first", assertThrows(ConnectionException.class, connection::clear));
      connection.stop();
      connection.clear();
    }
    try (RuntimeHost host = host()) {
      assertEquals(Optional.empty(), host.project());
    }
  }

  @Test
  void aVendorsProjectTravelsAsItsText() throws Exception {
    PlcProject mixer = Fixtures.projects().load(Fixtures.ROOT.resolve("tests/samples/mixer.smbp"));
    try (RuntimeHost host = host();
        Controller remote = client(host.keyFile(), mixer)) {
      remote.connection().download(mixer);
      remote.set("START=1 %I1.7=1");
      remote.connection().run();
      remote.await("MOTOR", "1");
      assertEquals(List.of(), remote.connection().upload().check().errors());
    }
  }

  @Test
  void aFileOfTheFirstFormatAlwaysOpens() throws Exception {
    Files.copy(
        Fixtures.ROOT.resolve("tests/samples/state-1.json"),
        Files.createDirectory(folder.resolve("state")).resolve("state.json"));
    try (RuntimeHost host = host()) {
      new Controller(host.connection(), host.project().orElseThrow())
          .await("Lamp VW10 VW12", "1 2 5");
    }
  }

  @Test
  void aBadProgramOrTheTopSecurityLevelChangesNothing() throws Exception {
    PlcProject project = Fixtures.set(smart(), "", "privileges", "noUpload");
    try (RuntimeHost host = host(folder.resolve("state"), Optional.of(project));
        Controller remote = client(host.keyFile(), project)) {
      assertThrows(
          ProblemException.class,
          () -> remote.connection().download(Controller.program(folder, Controller.SMART, "LD X")));
      Fixtures.assertContains(
          "forbids an upload",
          assertThrows(ConnectionException.class, remote.connection()::upload));
      assertEquals(Status.Mode.RUN, remote.connection().status().mode());
    }
  }

  @Test
  void onlyItsOwnKeyOpensTheChannel() throws Exception {
    PlcProject project = smart();
    List<RawClient> strangers = new ArrayList<>();
    try (RuntimeHost other = host(folder.resolve("other"), Optional.empty());
        RuntimeHost host = host()) {
      Fixtures.assertContains(
          "was not given the secret",
          assertThrows(ConnectionException.class, () -> client(other.keyFile(), project)));
      String key = Files.readString(host.keyFile());
      Path wrong =
          Files.writeString(
              folder.resolve("wrong.key"),
              key.replaceFirst("secret \\w+", "secret " + "0".repeat(64)));
      Fixtures.assertContains(
          "does not accept this secret",
          assertThrows(ConnectionException.class, () -> client(wrong, project)));
      assertEquals(
          "rw-------",
          PosixFilePermissions.toString(Files.getPosixFilePermissions(host.keyFile())));

      Mutations noise = new Mutations(new Random(7), List.of("160301000401000000", "000000027B7D"));
      for (int i = 0; i < 40; i++) {
        strangers.add(RawClient.to(port));
        strangers.get(i).send(noise.next());
      }
      Path resaved =
          Files.writeString(
              folder.resolve("resaved.key"),
              key.replace("\n", "\r\n").toUpperCase(Locale.ROOT),
              StandardCharsets.UTF_16);
      try (Controller remote = client(resaved, project)) {
        assertEquals("Rungsmith, with no program", remote.connection().identify());
      }
    } finally {
      for (RawClient stranger : strangers) {
        stranger.close();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"formatVersion\":1; \"formatVersion\":2; a newer Rungsmith",
        "\"running\"; \"run; is damaged",
        "program/main; program/../../main; is damaged"
      })
  void aStateThatCannotBeReadIsLeftAlone(String old, String changed, String expected)
      throws Exception {
    String text =
        Files.readString(Fixtures.ROOT.resolve("tests/samples/state-1.json")).replace(old, changed);
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("state")).resolve("state.json"), text);
    Fixtures.assertContains(expected, assertThrows(ProblemException.class, this::host).problems());
    assertEquals(text, Files.readString(file));
  }

  @Test
  void twoRuntimesCannotShareAFolder() throws Exception {
    try (RuntimeHost host = host()) {
      Fixtures.assertContains(
          "another runtime", assertThrows(ProblemException.class, this::host).problems());
      assertEquals(Optional.empty(), host.project());
    }
  }
}
