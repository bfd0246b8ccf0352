// SPDX-License-Identifier: EPL-2.0
/** What the IDE's bundles share: the state of the workspace's projects, markers and icons. */
@NullMarked
package org.rungsmith.ui;

import org.jspecify.annotations.NullMarked;
