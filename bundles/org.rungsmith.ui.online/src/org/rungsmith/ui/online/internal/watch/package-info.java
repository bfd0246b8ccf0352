// SPDX-License-Identifier: EPL-2.0
/** Status charts and the memory view. */
package org.rungsmith.ui.online.internal.watch;
