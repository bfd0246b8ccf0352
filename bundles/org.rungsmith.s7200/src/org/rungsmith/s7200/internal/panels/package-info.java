// SPDX-License-Identifier: EPL-2.0
/** The control panels of what the wizards have made. */
@NullMarked
package org.rungsmith.s7200.internal.panels;

import org.jspecify.annotations.NullMarked;
