// SPDX-License-Identifier: EPL-2.0
/** What the IDE's online views work out from a connection. */
@NullMarked
package org.rungsmith.runtime.monitor;

import org.jspecify.annotations.NullMarked;
