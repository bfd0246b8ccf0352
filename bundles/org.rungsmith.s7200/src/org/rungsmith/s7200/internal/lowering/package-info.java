// SPDX-License-Identifier: EPL-2.0
/** Lowers checked STL to the engine's program form. */
@NullMarked
package org.rungsmith.s7200.internal.lowering;

import org.jspecify.annotations.NullMarked;
