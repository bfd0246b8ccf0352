// SPDX-License-Identifier: EPL-2.0

/** The help window, which shows the manual's pages. */
package org.rungsmith.ui.internal.help;
