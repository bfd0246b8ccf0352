// SPDX-License-Identifier: EPL-2.0
/** The CPU around the program, and the instructions that are written in Java. */
@NullMarked
package org.rungsmith.s7200.internal.cpu;

import org.jspecify.annotations.NullMarked;
