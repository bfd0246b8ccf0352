// SPDX-License-Identifier: EPL-2.0
/** The Xtext grammar of scenarios. */
package org.rungsmith.scenario.internal.editor;
