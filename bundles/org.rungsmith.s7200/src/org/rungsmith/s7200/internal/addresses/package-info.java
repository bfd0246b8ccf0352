// SPDX-License-Identifier: EPL-2.0
/** The S7-200's memory areas, and how their addresses are written. */
@NullMarked
package org.rungsmith.s7200.internal.addresses;

import org.jspecify.annotations.NullMarked;
