// SPDX-License-Identifier: EPL-2.0
/** Editor services for STL. */
package org.rungsmith.s7200.internal.stl.ide;
