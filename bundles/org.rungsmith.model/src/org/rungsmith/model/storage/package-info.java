// SPDX-License-Identifier: EPL-2.0
/** The files of a project folder and of a catalogue. */
@NullMarked
package org.rungsmith.model.storage;

import org.jspecify.annotations.NullMarked;
