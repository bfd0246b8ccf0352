// SPDX-License-Identifier: EPL-2.0
/** The editor services of scenarios. */
package org.rungsmith.scenario.internal.editor.ide;
