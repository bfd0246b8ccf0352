// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.family;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rungsmith.engine.form.Program;
import org.rungsmith.engine.machine.Firmware;
import org.rungsmith.engine.machine.Forcing;
import org.rungsmith.engine.machine.Location;
import org.rungsmith.engine.machine.Processor;
import org.rungsmith.engine.machine.Takeover;
import org.rungsmith.engine.machine.Watchdog;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.source.Problem;
import org.rungsmith.runtime.connection.Address;
import org.rungsmith.runtime.internal.Messages;

/** A compiled project: everything that the emulator needs to become its controller. */
public interface Image {
  /** What the check had to say. */
  List<Problem> warnings();

  Program program();

  Watchdog.Limits watchdog();

  Firmware firmware(Processor processor);

  /** Where an operand lies in the program's memory, unless it lies outside its area. */
  Optional<Location> locate(Address address);

  /**
   * What it takes to force an operand, or why the controller refuses.
   *
   * @param others the addresses that are forced already
   */
  default Forcing forcing(Address address, Set<String> others) throws InvalidTextException {
    throw new InvalidTextException(Messages.text("force.none", address.text()));
  }

  /** False if its security level forbids that, even with the password. */
  default boolean allowsUpload() {
    return true;
  }

  /** Without one, there is no program status and no breakpoint on a line. */
  default ProgramMap map() {
    return ProgramMap.EMPTY;
  }

  /** What a download in RUN does to a controller with the same hardware, or why it refuses. */
  default Takeover takeOverFrom(Image running) throws InvalidTextException {
    throw new InvalidTextException(Messages.text("online.none"));
  }

  /** Whether forces outlast a download. */
  default boolean keepsForces() {
    return false;
  }
}
