// SPDX-License-Identifier: EPL-2.0
/** The instruction table, which feeds checking, lowering, completion and help. */
@NullMarked
package org.rungsmith.s7200.internal.instructions;

import org.jspecify.annotations.NullMarked;
