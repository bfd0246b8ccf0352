// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.diagram.internal.compare;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.graphics.Image;

/** One version of a project's file. */
record Version(IFile file, Callable<byte[]> content)
    implements ITypedElement, IStreamContentAccessor, IResourceProvider {
  /** Neither side can be edited. */
  static void compare(String title, String left, String right, DiffNode sides) {
    CompareConfiguration configuration = new CompareConfiguration();
    configuration.setLeftLabel(left);
    configuration.setRightLabel(right);
    configuration.setLeftEditable(false);
    configuration.setRightEditable(false);
    CompareEditorInput input =
        new CompareEditorInput(configuration) {
          @Override
          protected Object prepareInput(IProgressMonitor monitor) {
            return sides;
          }
        };
    input.setTitle(title);
    CompareUI.openCompareEditor(input);
  }

  @Override
  public InputStream getContents() throws CoreException {
    try {
      return new ByteArrayInputStream(content.call());
    } catch (Exception e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
  }

  @Override
  public IResource getResource() {
    return file;
  }

  @Override
  public String getName() {
    return file.getName();
  }

  @Override
  public Image getImage() {
    return null;
  }

  @Override
  public String getType() {
    return file.getFileExtension();
  }
}
