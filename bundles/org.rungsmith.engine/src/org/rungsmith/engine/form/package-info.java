// SPDX-License-Identifier: EPL-2.0
/** The typed, vendor-neutral program form that every family lowers its language to. */
@NullMarked
package org.rungsmith.engine.form;

import org.jspecify.annotations.NullMarked;
