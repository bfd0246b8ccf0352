// SPDX-License-Identifier: EPL-2.0
/** Projects, as loaded from their folders. */
@NullMarked
package org.rungsmith.runtime.project;

import org.jspecify.annotations.NullMarked;
