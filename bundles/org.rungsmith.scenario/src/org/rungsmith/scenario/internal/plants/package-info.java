// SPDX-License-Identifier: EPL-2.0
/** The plant models of the scenario language. */
@NullMarked
package org.rungsmith.scenario.internal.plants;

import org.jspecify.annotations.NullMarked;
