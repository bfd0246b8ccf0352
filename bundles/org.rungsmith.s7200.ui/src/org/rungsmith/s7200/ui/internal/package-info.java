// SPDX-License-Identifier: EPL-2.0
/** What the IDE shows for the S7-200 family alone. */
@NullMarked
package org.rungsmith.s7200.ui.internal;

import org.jspecify.annotations.NullMarked;
