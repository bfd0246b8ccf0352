// SPDX-License-Identifier: EPL-2.0
/** Reads and performs the statements of a scenario. */
@NullMarked
package org.rungsmith.scenario.internal;

import org.jspecify.annotations.NullMarked;
