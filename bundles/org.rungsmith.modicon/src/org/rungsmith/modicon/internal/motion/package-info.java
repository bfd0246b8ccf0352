// SPDX-License-Identifier: EPL-2.0
/** %PTO and the MC blocks. */
@NullMarked
package org.rungsmith.modicon.internal.motion;

import org.jspecify.annotations.NullMarked;
