// SPDX-License-Identifier: EPL-2.0

/** Rewrites a routine to do the same in less time. */
@NullMarked
package org.rungsmith.engine.internal.optimiser;

import org.jspecify.annotations.NullMarked;
