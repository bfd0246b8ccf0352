// SPDX-License-Identifier: EPL-2.0
/** The project tree. */
package org.rungsmith.ui.internal.tree;
