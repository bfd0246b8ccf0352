// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.debug;

import java.util.List;
import org.rungsmith.runtime.connection.Address;

/** A part of a machine or a process. It keeps its own state. */
public interface PlantModel {
  /** What it reads of the controller. */
  List<Address> causes();

  /** What it sets there. */
  List<Address> effects();

  /** Lets time pass, and returns a number for each effect. */
  double[] step(double[] causes, double seconds);
}
