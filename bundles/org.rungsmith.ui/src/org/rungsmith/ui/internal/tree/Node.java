// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.tree;

import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdaptable;
import org.rungsmith.ui.Icon;

/**
 * A row of the project tree.
 *
 * @param key stays the same when the tree is rebuilt, so that expansion and selection survive
 * @param line where in the resource it is, or 0 for the resource as a whole
 */
record Node(
    String key,
    String label,
    String detail,
    Icon icon,
    IResource resource,
    int line,
    List<Node> children)
    implements IAdaptable {
  @Override
  public <T> T getAdapter(Class<T> type) {
    return type.isInstance(resource) ? type.cast(resource) : null;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Node node && node.key.equals(key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
