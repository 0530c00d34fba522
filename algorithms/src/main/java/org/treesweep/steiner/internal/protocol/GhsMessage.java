package org.treesweep.steiner.internal.protocol;

import java.util.Comparator;
import org.treesweep.settings.Parameter;
import org.treesweep.simulation.internal.NamedMessage;

/** The messages of Gallager, Humblet and Spira's algorithm, and the two that prune its tree. */
sealed interface GhsMessage extends NamedMessage {
  /** A link's weight, made distinct by its ends. The weight of its core names a fragment. */
  record EdgeWeight(long cost, int low, int high) implements Comparable<EdgeWeight> {
    static final EdgeWeight INFINITE = new EdgeWeight(Long.MAX_VALUE, 0, 0);

    private static final Comparator<EdgeWeight> ORDER =
        Comparator.comparingLong(EdgeWeight::cost)
            .thenComparingInt(EdgeWeight::low)
            .thenComparingInt(EdgeWeight::high);

    @Override
    public int compareTo(EdgeWeight other) {
      return ORDER.compare(this, other);
    }
  }

  /** Whether a fragment is looking for its lightest outgoing link. */
  enum NodeState {
    FIND,
    FOUND
  }

  /** Asks to join over the sender's lightest outgoing link. */
  record Connect(int level) implements GhsMessage {}

  /** Spreads a fragment's new level and name. */
  record Initiate(int level, EdgeWeight core, NodeState state) implements GhsMessage {}

  /** Asks whether a link leaves the fragment. */
  record Test(int level, EdgeWeight core) implements GhsMessage {}

  /** The lightest outgoing link of a subtree. */
  record Report(EdgeWeight best) implements GhsMessage {}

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
