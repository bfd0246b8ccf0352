// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.tree;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.rungsmith.ui.ProblemMarkers;

/** A node's name, its detail in grey, and its icon with a sign for the worst problem in it. */
final class NodeLabels extends LabelProvider implements IStyledLabelProvider {
  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

  @Override
  public StyledString getStyledText(Object element) {
    Node node = (Node) element;
    StyledString text = new StyledString(node.label());
    return node.detail().isEmpty()
        ? text
        : text.append("  " + node.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage(Object element) {
    Node node = (Node) element;
    ImageDescriptor icon = node.icon().descriptor();
    int severity = worstProblem(node.resource());
    if (severity >= IMarker.SEVERITY_WARNING) {
      String sign =
          severity == IMarker.SEVERITY_ERROR
              ? ISharedImages.IMG_DEC_FIELD_ERROR
              : ISharedImages.IMG_DEC_FIELD_WARNING;
      icon =
          new DecorationOverlayIcon(
              icon,
              PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(sign),
              IDecoration.BOTTOM_LEFT);
    }
    return images.get(icon);
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }

  private static int worstProblem(IResource resource) {
    try {
      return resource.findMaxProblemSeverity(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
    } catch (CoreException e) {
      // What does not exist has no problems.
      return IMarker.SEVERITY_INFO;
    }
  }
}
