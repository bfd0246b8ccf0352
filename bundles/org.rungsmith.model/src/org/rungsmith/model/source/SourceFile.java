// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The decoded text of a file. Lines may end in LF, CR LF or CR. */
public final class SourceFile {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  private final Path path;
  private final String text;
  private final int[] lineStarts;

  public SourceFile(Path path, String text) {
    this.path = path;
    this.text = text;
    lineStarts =
        IntStream.concat(
                IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public Place place(int offset, int length) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int index = found >= 0 ? found : -found - 2;
    return new Place(path, index + 1, offset - lineStarts[index] + 1, offset, length);
  }

  /** A whole line without its line end. A number outside the file gives the nearest line. */
  public Place line(int number) {
    int start = lineStarts[Math.min(Math.max(number, 1), lineStarts.length) - 1];
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return place(start, end - start);
  }

  /** The first occurrence of a text, or else the start of the file. */
  public Place find(String wanted) {
    int offset = text.indexOf(wanted);
    return offset < 0 ? Place.of(path) : place(offset, wanted.length());
  }

  public String textAt(Place place) {
    return text.substring(place.offset(), place.offset() + place.length());
  }
}
