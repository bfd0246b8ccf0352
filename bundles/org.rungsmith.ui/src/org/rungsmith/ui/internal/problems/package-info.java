// SPDX-License-Identifier: EPL-2.0
/** The Problems view. */
package org.rungsmith.ui.internal.problems;
