// SPDX-License-Identifier: EPL-2.0

/** Memory cards, and what a controller does with them. */
@NullMarked
package org.rungsmith.runtime.cards;

import org.jspecify.annotations.NullMarked;
