// SPDX-License-Identifier: EPL-2.0
/** Binds any family's Xtext services to the platform's Generic Editor. */
package org.rungsmith.ui.text.internal;
