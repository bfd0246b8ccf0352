// SPDX-License-Identifier: EPL-2.0

/** Helpers for writing wizards and control panels. */
@NullMarked
package org.rungsmith.runtime.wizards;

import org.jspecify.annotations.NullMarked;
