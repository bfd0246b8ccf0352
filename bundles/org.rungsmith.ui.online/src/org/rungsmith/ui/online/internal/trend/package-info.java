// SPDX-License-Identifier: EPL-2.0
/** Trends and timing diagrams. */
package org.rungsmith.ui.online.internal.trend;
