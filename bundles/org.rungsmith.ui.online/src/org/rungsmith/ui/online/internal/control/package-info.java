// SPDX-License-Identifier: EPL-2.0

/** The view for the control panels of axes, loops, logs and displays. */
package org.rungsmith.ui.online.internal.control;
