// SPDX-License-Identifier: EPL-2.0

/** What the families' own wizards and control panels share. */
@NullMarked
package org.rungsmith.runtime.wizards;

import org.jspecify.annotations.NullMarked;
