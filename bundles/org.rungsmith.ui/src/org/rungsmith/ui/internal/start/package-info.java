// SPDX-License-Identifier: EPL-2.0
/** Ways to get a project: the welcome page, the examples and the wizards. */
package org.rungsmith.ui.internal.start;
