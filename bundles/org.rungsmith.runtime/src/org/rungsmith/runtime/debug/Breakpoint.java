// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.debug;

import java.nio.file.Path;
import java.util.List;
import org.rungsmith.runtime.connection.Address;

/** Where a debugger stops, if all the conditions hold. */
public sealed interface Breakpoint {
  List<Criterion> conditions();

  /** Before the first instruction on or after a line. */
  record OnLine(Path file, int line, List<Criterion> conditions) implements Breakpoint {}

  /** As soon as the program can see that an operand has changed. */
  record OnChange(Address operand, List<Criterion> conditions) implements Breakpoint {}
}
