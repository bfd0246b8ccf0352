// SPDX-License-Identifier: EPL-2.0
/** The test language for PLC programs, and its runner. */
@NullMarked
package org.rungsmith.scenario;

import org.jspecify.annotations.NullMarked;
