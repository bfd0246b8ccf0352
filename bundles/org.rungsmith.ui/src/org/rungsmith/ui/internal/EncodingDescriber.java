// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.rungsmith.model.source.Encodings;

/** Makes editors decode a file as the checker does, so that saving it loses no character. */
public final class EncodingDescriber implements IContentDescriber {
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16LE,
          IContentDescription.BOM_UTF_16BE);

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null) {
      byte[] bytes = contents.readAllBytes();
      MARKS.stream()
          .filter(
              mark ->
                  bytes.length >= mark.length
                      && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)))
          .findFirst()
          .ifPresentOrElse(
              mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark),
              () ->
                  description.setProperty(
                      IContentDescription.CHARSET, Encodings.detect(bytes).name()));
    }
    // The name decides what kind of file it is.
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
