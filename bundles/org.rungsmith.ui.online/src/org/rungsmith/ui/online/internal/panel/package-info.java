// SPDX-License-Identifier: EPL-2.0
/** The I/O panel. */
package org.rungsmith.ui.online.internal.panel;
