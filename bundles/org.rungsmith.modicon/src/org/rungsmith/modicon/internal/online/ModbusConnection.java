// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal.online;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rungsmith.modicon.internal.Messages;
import org.rungsmith.modicon.internal.objects.ModbusPlace;
import org.rungsmith.protocol.modbus.ModbusClient;
import org.rungsmith.protocol.modbus.ModbusTable;
import org.rungsmith.runtime.connection.Address;
import org.rungsmith.runtime.connection.Capability;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.connection.DeviceConnection;
import org.rungsmith.runtime.connection.Status;

/** A real controller, of which Modbus shows the memory bits and words. */
final class ModbusConnection extends DeviceConnection {
  private final ModbusClient client;

  private ModbusConnection(ModbusClient client) {
    this.client = client;
  }

  static Connection open(ModbusClient client) throws ConnectionException {
    return onceItAnswers(new ModbusConnection(client));
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.READ, Capability.WRITE, Capability.IDENTIFY);
  }

  @Override
  public String whyNot(Capability missing) {
    return missing == Capability.RUN_STOP || missing == Capability.CLOCK
        ? Messages.text("online.private")
        : super.whyNot(missing);
  }

  /** Only proves that the controller is there, as even a refusal does. */
  @Override
  public synchronized Status status() throws ConnectionException {
    try {
      client.read(ModbusTable.HOLDING_REGISTERS, 0, 1);
    } catch (ConnectionException e) {
      if (e.isLinkLost()) {
        throw e;
      }
    }
    return new Status(Status.State.UNKNOWN, Optional.empty());
  }

  @Override
  public synchronized String identify() throws ConnectionException {
    return String.join(" ", client.identify());
  }

  /** Neighbours share a request, and no double word is split between two. */
  @Override
  public synchronized int[] read(List<Address> addresses) throws ConnectionException {
    List<ModbusPlace> places = new ArrayList<>();
    for (Address address : addresses) {
      places.add(placeOf(address));
    }
    Deque<Integer> unread =
        IntStream.range(0, places.size())
            .boxed()
            .sorted(
                Comparator.comparing((Integer i) -> places.get(i).table())
                    .thenComparingInt(i -> places.get(i).first()))
            .collect(Collectors.toCollection(ArrayDeque::new));
    int[] values = new int[places.size()];
    while (!unread.isEmpty()) {
      ModbusPlace head = places.get(unread.element());
      List<Integer> group =
          unread.stream()
              .filter(
                  i ->
                      places.get(i).table() == head.table()
                          && places.get(i).end() - head.first() <= head.table().mostRead())
              .toList();
      int[] objects =
          client.read(
              head.table(),
              head.first(),
              group.stream().mapToInt(i -> places.get(i).end()).max().orElseThrow() - head.first());
      for (int i : group) {
        int at = places.get(i).first() - head.first();
        int whole =
            places.get(i).count() == 2 ? objects[at + 1] << Short.SIZE | objects[at] : objects[at];
        values[i] = addresses.get(i).width().narrow(whole >> places.get(i).shift());
      }
      unread.removeAll(group);
    }
    return values;
  }

  @Override
  public synchronized void write(Address address, int value) throws ConnectionException {
    ModbusPlace place = placeOf(address);
    if (!place.table().holdsBits() && address.width().bits() < Short.SIZE) {
      throw new ConnectionException(Messages.text("online.part", address.text()));
    }
    client.write(
        place.table(),
        place.first(),
        Arrays.copyOf(new int[] {value, value >> Short.SIZE}, place.count()));
  }

  @Override
  public synchronized void close() {
    client.close();
  }

  private static ModbusPlace placeOf(Address address) throws ConnectionException {
    return ModbusPlace.of(address)
        .orElseThrow(() -> new ConnectionException(Messages.text("online.area", address.text())));
  }
}
