// SPDX-License-Identifier: EPL-2.0
/** A controller that runs a program: memory, scan cycle, clocks and watchdog. */
@NullMarked
package org.rungsmith.engine.machine;

import org.jspecify.annotations.NullMarked;
