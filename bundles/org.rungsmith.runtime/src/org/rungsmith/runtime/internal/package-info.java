// SPDX-License-Identifier: EPL-2.0
/** The runtime's OSGi components. */
@NullMarked
package org.rungsmith.runtime.internal;

import org.jspecify.annotations.NullMarked;
