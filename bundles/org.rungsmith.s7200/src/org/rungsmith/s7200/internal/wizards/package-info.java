// SPDX-License-Identifier: EPL-2.0
/** The wizards, which write STL, data and symbols. */
@NullMarked
package org.rungsmith.s7200.internal.wizards;

import org.jspecify.annotations.NullMarked;
