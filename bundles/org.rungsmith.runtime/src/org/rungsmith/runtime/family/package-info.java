// SPDX-License-Identifier: EPL-2.0
/** What a controller family contributes. */
@NullMarked
package org.rungsmith.runtime.family;

import org.jspecify.annotations.NullMarked;
