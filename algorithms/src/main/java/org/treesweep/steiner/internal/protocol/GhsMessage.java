package org.treesweep.steiner.internal.protocol;

import java.util.Comparator;
import org.treesweep.settings.Parameter;
import org.treesweep.simulation.internal.NamedMessage;

/** The messages of Gallager, Humblet and Spira's algorithm, and the two that prune its tree. */
sealed interface GhsMessage extends NamedMessage {
  /** A link's weight, made distinct by its ends. The weight of its core names a fragment. */
  record Weight(long cost, int low, int high) implements Comparable<Weight> {
    static final Weight INFINITE = new Weight(Long.MAX_VALUE, 0, 0);

    private static final Comparator<Weight> ORDER =
        Comparator.comparingLong(Weight::cost)
            .thenComparingInt(Weight::low)
            .thenComparingInt(Weight::high);

    @Override
    public int compareTo(Weight other) {
      return ORDER.compare(this, other);
    }
  }

  /** Whether a fragment is looking for its lightest outgoing link. */
  enum Search {
    FIND,
    FOUND
  }

  /** Asks to join over the sender's lightest outgoing link. */
  record Connect(int level) implements GhsMessage {}

  /** Spreads a fragment's new level and name. */
  record Initiate(int level, Weight core, Search search) implements GhsMessage {}

  /** Asks whether a link leaves the fragment. */
  record Test(int level, Weight core) implements GhsMessage {}

  /** The lightest outgoing link of a subtree. */
  record Report(Weight best) implements GhsMessage {}

  /** The messages that carry nothing. */
  enum Plain implements GhsMessage {
    ACCEPT,
    REJECT,
    CHANGE_ROOT,
    /** The spanning tree is complete. */
    HALT,
    /** The sender has left the tree. */
    PRUNE;

    private final String kind = Parameter.spelling(this);

    @Override
    public String kind() {
      return kind;
    }
  }
}
