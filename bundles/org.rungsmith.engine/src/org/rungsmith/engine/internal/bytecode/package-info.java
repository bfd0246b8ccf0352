// SPDX-License-Identifier: EPL-2.0
/** Compiles the program form to JVM bytecode. */
@NullMarked
package org.rungsmith.engine.internal.bytecode;

import org.jspecify.annotations.NullMarked;
