// SPDX-License-Identifier: EPL-2.0
/** Download, run and the I/O panel, all through the device-connection service. */
package org.rungsmith.ui.online.internal;
