// SPDX-License-Identifier: EPL-2.0
/** The rungsmith command. */
package org.rungsmith.cli.internal;
