// SPDX-License-Identifier: EPL-2.0
/** Text files as users save them, and the problems found in them. */
@NullMarked
package org.rungsmith.model.source;

import org.jspecify.annotations.NullMarked;
