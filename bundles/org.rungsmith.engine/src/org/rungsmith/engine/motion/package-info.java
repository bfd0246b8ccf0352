// SPDX-License-Identifier: EPL-2.0
/**
 * One axis of pulses, for every family: its ramps, its backlash and its search for a reference
 * point.
 */
@NullMarked
package org.rungsmith.engine.motion;

import org.jspecify.annotations.NullMarked;
