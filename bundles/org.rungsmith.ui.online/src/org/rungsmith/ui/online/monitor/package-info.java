// SPDX-License-Identifier: EPL-2.0
/** The controller that the IDE shows, for the editors and views that follow it. */
package org.rungsmith.ui.online.monitor;
