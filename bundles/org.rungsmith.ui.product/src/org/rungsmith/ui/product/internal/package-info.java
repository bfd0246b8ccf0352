// SPDX-License-Identifier: EPL-2.0
/** The branded application around the IDE's plug-ins. */
package org.rungsmith.ui.product.internal;
