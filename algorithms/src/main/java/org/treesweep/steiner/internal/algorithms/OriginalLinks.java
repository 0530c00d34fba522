package org.treesweep.steiner.internal.algorithms;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links of the original problem that a link or a tree of a reduced problem stands for: a single
 * link, or the union of two such sets.
 */
public record OriginalLinks(
    int link, @Nullable OriginalLinks first, @Nullable OriginalLinks second) {
  static final OriginalLinks NOTHING = new OriginalLinks(-1, null, null);

  static OriginalLinks of(int link) {
    return new OriginalLinks(link, null, null);
  }

  public OriginalLinks and(OriginalLinks other) {
    return new OriginalLinks(-1, this, other);
  }

  public int[] links() {
    IntList links = new IntList();
    Deque<OriginalLinks> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      OriginalLinks next = open.pop();
      if (next.first != null && next.second != null) {
        open.push(next.first);
        open.push(next.second);
      } else if (next.link >= 0) {
        links.add(next.link);
      }
    }
    return links.toArray();
  }
}
