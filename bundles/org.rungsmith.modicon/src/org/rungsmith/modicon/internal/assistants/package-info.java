// SPDX-License-Identifier: EPL-2.0

/** The wizards that write CONFIG lines, and the control panels of what they configure. */
@NullMarked
package org.rungsmith.modicon.internal.assistants;

import org.jspecify.annotations.NullMarked;
