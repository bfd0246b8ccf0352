// SPDX-License-Identifier: EPL-2.0
/** The emulator, as a connection provider. */
@NullMarked
package org.rungsmith.runtime.internal.emulator;

import org.jspecify.annotations.NullMarked;
