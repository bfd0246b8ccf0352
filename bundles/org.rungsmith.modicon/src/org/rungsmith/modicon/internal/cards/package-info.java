// SPDX-License-Identifier: EPL-2.0

/** The SD card, its script and the post-configuration file. */
@NullMarked
package org.rungsmith.modicon.internal.cards;

import org.jspecify.annotations.NullMarked;
