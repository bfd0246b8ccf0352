// SPDX-License-Identifier: EPL-2.0
/** Access to the runtime's OSGi services. */
@NullMarked
package org.rungsmith.runtime;

import org.jspecify.annotations.NullMarked;
