package org.treesweep.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Suggests the right name for a misspelt one. */
public final class Spelling {
  private static final int MOST_LISTED = 40;

  private Spelling() {}

  /** A sentence that names the nearest right name, if one is near, and then all of them. */
  public static String advice(String typed, Collection<String> names) {
    if (names.isEmpty()) {
      return "None is accepted here.";
    }
    String guess = nearest(typed, names).map(name -> "Did you mean '" + name + "'? ").orElse("");
    String listed = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return guess + "Accepted: " + listed + (names.size() > MOST_LISTED ? ", ..." : ".");
  }

  /** The name fewest edits away, unless more than about half of the word would change. */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    // Quotes of a kind that the settings do not know would otherwise stand in for letters.
    String word = typed.replaceAll("['\\p{Pi}\\p{Pf}]", "");
    return names.stream()
        .min(Comparator.comparingInt(name -> edits(word, name)))
        .filter(name -> edits(word, name) <= Math.max(1, word.length() / 2));
  }

  /** Insertions, deletions, replacements and swaps of neighbours, whatever the case. */
  private static int edits(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
