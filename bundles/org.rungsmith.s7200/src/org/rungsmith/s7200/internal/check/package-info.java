// SPDX-License-Identifier: EPL-2.0
/** Gives parsed STL its meaning, and finds what is wrong with it. */
@NullMarked
package org.rungsmith.s7200.internal.check;

import org.jspecify.annotations.NullMarked;
