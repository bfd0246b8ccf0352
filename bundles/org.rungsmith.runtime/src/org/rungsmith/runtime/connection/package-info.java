// SPDX-License-Identifier: EPL-2.0
/** The device-connection service: the only way from a view or a command to a controller. */
@NullMarked
package org.rungsmith.runtime.connection;

import org.jspecify.annotations.NullMarked;
