// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.hardware;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.rungsmith.model.catalogue.DeviceType;
import org.rungsmith.model.project.Device;
import org.rungsmith.runtime.internal.Messages;

/**
 * An input or output of a device.
 *
 * @param index among the device's channels of its kind
 */
public record Channel(Device device, DeviceType type, Kind kind, int index, String address) {
  /** What it carries. */
  public enum Kind {
    DIGITAL_INPUT,
    ANALOG_INPUT,
    DIGITAL_OUTPUT,
    ANALOG_OUTPUT;

    public boolean isInput() {
      return this == DIGITAL_INPUT || this == ANALOG_INPUT;
    }

    public boolean isAnalog() {
      return this == ANALOG_INPUT || this == ANALOG_OUTPUT;
    }

    public int countOn(DeviceType type) {
      return switch (this) {
        case DIGITAL_INPUT -> type.getDigitalInputs();
        case ANALOG_INPUT -> type.getAnalogInputs();
        case DIGITAL_OUTPUT -> type.getDigitalOutputs();
        case ANALOG_OUTPUT -> type.getAnalogOutputs();
      };
    }

    public String label() {
      return switch (this) {
        case DIGITAL_INPUT -> Messages.text("channel.inputs");
        case ANALOG_INPUT -> Messages.text("channel.analogInputs");
        case DIGITAL_OUTPUT -> Messages.text("channel.outputs");
        case ANALOG_OUTPUT -> Messages.text("channel.analogOutputs");
      };
    }
  }

  /** The signals that the catalogue lists for it. The first is the default. */
  public List<String> signals() {
    String names = kind.isInput() ? type.getInputSignals() : type.getOutputSignals();
    return !kind.isAnalog() || names.isBlank() ? List.of() : List.of(names.strip().split("\\s+"));
  }

  /** In their order. */
  public static Collection<List<Channel>> byDeviceAndKind(List<Channel> channels) {
    return channels.stream()
        .collect(
            Collectors.groupingBy(
                channel -> List.of(channel.device(), channel.kind()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }
}
