// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.addresses;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rungsmith.model.catalogue.DeviceType;
import org.rungsmith.model.project.SignalBoard;
import org.rungsmith.runtime.connection.Width;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.runtime.project.Rack;

/** Which inputs and outputs the configured hardware has. SMART gives every slot fixed addresses. */
public final class Wiring {
  private static final int BOARD_BYTE = 7;
  private static final int BOARD_WORD = 12;

  private final Map<S7Address, String> devices = new HashMap<>();

  public Wiring(PlcProject project) {
    wire(project.cpu(), 0, 0);
    for (Rack.Plugged plugged : new Rack(project.hardware().getCpu(), project.cpu()).plugged()) {
      int slot = plugged.device().getSlot();
      if (plugged.device() instanceof SignalBoard) {
        wire(plugged.type(), BOARD_BYTE, BOARD_WORD);
      } else {
        wire(plugged.type(), 8 + 4 * slot, 16 + 16 * slot);
      }
    }
  }

  /** The device that has this I or Q bit, or this analog word. */
  public Optional<String> deviceAt(S7Address address) {
    return Optional.ofNullable(devices.get(address));
  }

  private void wire(DeviceType type, int firstByte, int firstWord) {
    wire(type, type.getDigitalInputs(), n -> S7Address.ofBit(Area.I, firstByte + n / 8, n % 8));
    wire(type, type.getDigitalOutputs(), n -> S7Address.ofBit(Area.Q, firstByte + n / 8, n % 8));
    wire(type, type.getAnalogInputs(), n -> S7Address.of(Area.AI, firstWord + 2 * n, Width.WORD));
    wire(type, type.getAnalogOutputs(), n -> S7Address.of(Area.AQ, firstWord + 2 * n, Width.WORD));
  }

  private void wire(DeviceType type, int channels, IntFunction<S7Address> addressOf) {
    IntStream.range(0, channels)
        .mapToObj(addressOf)
        .forEach(address -> devices.put(address, type.getName()));
  }
}
