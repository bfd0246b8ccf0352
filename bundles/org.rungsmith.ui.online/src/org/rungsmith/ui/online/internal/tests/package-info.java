// SPDX-License-Identifier: EPL-2.0
/** Scenarios, run from the IDE. */
package org.rungsmith.ui.online.internal.tests;
