// SPDX-License-Identifier: EPL-2.0
/** The STL language as Xtext sees it. */
package org.rungsmith.s7200.internal.stl;
