// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.stl;

/** The bindings that reading STL needs. */
public class StlRuntimeModule extends AbstractStlRuntimeModule {}
