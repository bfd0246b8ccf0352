// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.scenario.internal.editor;

/** The bindings that reading a scenario needs. */
public class ScenarioRuntimeModule extends AbstractScenarioRuntimeModule {}
