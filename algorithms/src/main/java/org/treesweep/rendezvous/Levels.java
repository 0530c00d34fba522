package org.treesweep.rendezvous;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The candidate RPs, grouped by priority. Level 0 is the best, as in PIM; the paper counts the
 * other way.
 */
public final class Levels {
  private final List<BitSet> levels;

  /** Takes the levels from the best down. None is empty. */
  Levels(List<BitSet> levels) {
    this.levels = levels;
  }

  public int count() {
    return levels.size();
  }

  /** The nodes of a level, ascending. */
  public int[] nodes(int level) {
    return levels.get(level).stream().toArray();
  }

  /** The best level: the routers that serve as RPs while they are up. */
  public int[] top() {
    return nodes(0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Levels that && levels.equals(that.levels);
  }

  @Override
  public int hashCode() {
    return levels.hashCode();
  }

  @Override
  public String toString() {
    return levels.toString();
  }
}
