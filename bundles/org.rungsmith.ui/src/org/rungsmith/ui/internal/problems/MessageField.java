// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal.problems;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;

/** The wide column of the Problems view, with the sign for an error or a warning. */
public final class MessageField extends MarkerField {
  private static final int WIDTH_IN_LINE_HEIGHTS = 40;

  @Override
  public String getValue(MarkerItem item) {
    return item.getAttributeValue(IMarker.MESSAGE, "");
  }

  @Override
  public void update(ViewerCell cell) {
    super.update(cell);
    boolean error = severity((MarkerItem) cell.getElement()) == IMarker.SEVERITY_ERROR;
    cell.setImage(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImage(error ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
  }

  /** Errors first, and otherwise in the order of the next columns. */
  @Override
  public int compare(MarkerItem first, MarkerItem second) {
    return Integer.compare(severity(second), severity(first));
  }

  @Override
  public int getDefaultColumnWidth(Control control) {
    GC gc = new GC(control);
    int width = WIDTH_IN_LINE_HEIGHTS * gc.getFontMetrics().getHeight();
    gc.dispose();
    return width;
  }

  private static int severity(MarkerItem item) {
    return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_WARNING);
  }
}
