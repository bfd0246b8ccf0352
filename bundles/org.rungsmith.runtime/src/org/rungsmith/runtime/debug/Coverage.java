// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.debug;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rungsmith.model.source.Place;

/**
 * What some runs have reached. A rung is covered once an output of it has had power, and a contact
 * once it has been open and closed.
 */
public record Coverage(List<Point> points) {
  public static final Coverage NONE = new Coverage(List.of());

  /**
   * A contact or an output.
   *
   * @param rung the line on which its network starts
   * @param on whether it has been closed, or has had power
   */
  public record Point(Place place, int rung, boolean contact, boolean on, boolean off) {
    public boolean isCovered() {
      return on && (off || !contact);
    }
  }

  /** So many of so many. */
  public record Share(long covered, long all) {}

  public Coverage plus(Coverage other) {
    Map<List<Object>, Point> merged = new LinkedHashMap<>();
    Stream.concat(points.stream(), other.points.stream())
        .forEach(
            point ->
                merged.merge(
                    List.of(point.place.file().toAbsolutePath().normalize(), point.place.offset()),
                    point,
                    (one, two) ->
                        new Point(
                            one.place,
                            one.rung,
                            one.contact,
                            one.on || two.on,
                            one.off || two.off)));
    return new Coverage(List.copyOf(merged.values()));
  }

  public Share rungs() {
    long all = outputsByRung().size();
    return new Share(all - missedRungs().size(), all);
  }

  public Share contacts() {
    return new Share(
        points.stream().filter(point -> point.contact && point.isCovered()).count(),
        points.stream().filter(Point::contact).count());
  }

  /** The first output of each rung that is not covered. */
  public List<Point> missedRungs() {
    return outputsByRung().stream()
        .filter(outputs -> outputs.stream().noneMatch(Point::on))
        .map(outputs -> outputs.get(0))
        .toList();
  }

  private Collection<List<Point>> outputsByRung() {
    return points.stream()
        .filter(point -> !point.contact)
        .collect(
            Collectors.groupingBy(
                point -> List.<Object>of(point.place.file(), point.rung),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }
}
