// SPDX-License-Identifier: EPL-2.0
/** The emulator in Eclipse's debug framework. */
package org.rungsmith.ui.online.internal.debug;
