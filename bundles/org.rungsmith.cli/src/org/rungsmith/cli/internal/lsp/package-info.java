// SPDX-License-Identifier: EPL-2.0

/** The language server. */
package org.rungsmith.cli.internal.lsp;
