// SPDX-License-Identifier: EPL-2.0
/** The PID operation and its auto-tuning. */
@NullMarked
package org.rungsmith.modicon.internal.pid;

import org.jspecify.annotations.NullMarked;
