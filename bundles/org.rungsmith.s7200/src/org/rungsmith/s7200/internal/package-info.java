// SPDX-License-Identifier: EPL-2.0
/** The S7-200 family, as the runtime sees it. */
@NullMarked
package org.rungsmith.s7200.internal;

import org.jspecify.annotations.NullMarked;
