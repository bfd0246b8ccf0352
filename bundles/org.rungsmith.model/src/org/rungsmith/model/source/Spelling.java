// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.model.source;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a user probably meant to type. */
public final class Spelling {
  private Spelling() {}

  /** The candidate nearest to a word, if one is near enough to be a likely slip. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String typed = word.toUpperCase(Locale.ROOT);
    int fewest = Math.min(typed.length() / 3, 3) + 1;
    Optional<String> nearest = Optional.empty();
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) < fewest) {
        int edits = edits(typed, candidate.toUpperCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          nearest = Optional.of(candidate);
        }
      }
    }
    return nearest;
  }

  /** Edit distance, with two neighbours swapped counting as one edit. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
