// SPDX-License-Identifier: EPL-2.0
/** The SMART's motion axes. */
@NullMarked
package org.rungsmith.s7200.internal.motion;

import org.jspecify.annotations.NullMarked;
