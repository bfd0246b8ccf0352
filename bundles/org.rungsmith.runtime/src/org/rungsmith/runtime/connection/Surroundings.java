// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.connection;

import java.time.Duration;
import java.util.List;
import org.rungsmith.engine.machine.SerialLine;
import org.rungsmith.runtime.cards.CardSlot;
import org.rungsmith.runtime.internal.Messages;
import org.rungsmith.runtime.network.Network;

/** The wires and the power supply of an emulated controller; see {@link Capability#SIMULATE}. */
public interface Surroundings {
  /** On a serial port, in place of a character: a break condition. */
  int BREAK = SerialLine.BREAK;

  /**
   * Starts a train of pulses on an input terminal. Each inverts the input for half of its period.
   *
   * @param delay from now until the first edge
   * @param length of the whole train
   */
  void pulse(Address input, long pulses, Duration delay, Duration length)
      throws ConnectionException;

  /** Turns the power off and on again, in no time. */
  default void powerCycle() throws ConnectionException {
    setPower(false);
    setPower(true);
  }

  /** Without power, the outputs are off and memory can still be read. */
  void setPower(boolean on) throws ConnectionException;

  /** Sends characters to a serial port. They arrive one by one, at the port's speed. */
  void send(int port, List<Integer> characters) throws ConnectionException;

  /** What a serial port has transmitted since the last call. */
  List<Integer> takeTransmitted(int port) throws ConnectionException;

  default Network network() throws ConnectionException {
    throw new ConnectionException(Messages.text("connection.cannot"));
  }

  default CardSlot cardSlot() throws ConnectionException {
    throw new ConnectionException(Messages.text("connection.cannot"));
  }
}
