// SPDX-License-Identifier: EPL-2.0
/** The project nature and its builder. */
package org.rungsmith.ui.internal.builder;
