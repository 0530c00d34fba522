package org.treesweep.steiner;

import java.util.Arrays;
import java.util.Set;
import org.treesweep.routing.Network;
import org.treesweep.routing.Table;
import org.treesweep.settings.BadInputException;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.Trace;
import org.treesweep.tree.TreeBuilder;

/**
 * Joins terminals by a tree of low cost. An implementation writes {@link #connect}; callers use
 * {@link #solve}.
 */
public interface SteinerAlgorithm extends TreeBuilder {
  /**
   * The role of an algorithm in the Steiner study, which also says what it reports beside its tree.
   */
  enum Kind {
    /** A central heuristic of Bauer and Varma. */
    CENTRAL,
    /** A distributed heuristic of Bauer and Varma, which reports its traffic. */
    DISTRIBUTED,
    /** Any other heuristic. */
    OTHER,
    /** A search for the optimum, which reports a lower bound. */
    EXACT;

    /** Whether its trees count toward the best tree that competitiveness is measured against. */
    public boolean isFromPaper() {
      return this == CENTRAL || this == DISTRIBUTED;
    }
  }

  /** Joins two or more different terminals by a tree whose leaves are all terminals. */
  Solution connect(Network network, int[] terminals, Trace trace);

  default Kind kind() {
    return Kind.OTHER;
  }

  /** The tables of distances that {@link #connect} reads from the network. */
  default Set<Table> tables() {
    return Set.of(Table.COST);
  }

  /** Joins one or more terminals. A node named twice counts once, at its first place. */
  default Solution solve(Network network, int[] terminals, Trace trace) {
    int[] distinct = Arrays.stream(terminals).distinct().toArray();
    if (distinct.length == 0) {
      throw new BadInputException("A Steiner tree needs a terminal; name at least one member.");
    }
    if (distinct.length > 1) {
      return connect(network, distinct, trace);
    }
    Solution alone = Solution.of(MulticastTree.of(network.topology(), distinct, new int[0]));
    return switch (kind()) {
      case CENTRAL, OTHER -> alone;
      case DISTRIBUTED -> alone.with(new Outcome.Traffic(0, 0, 0));
      case EXACT -> alone.with(new Outcome.Bound(0, true));
    };
  }

  @Override
  default Outcome build(Network network, Request request) {
    return solve(network, request.terminals(), request.trace()).outcome(request);
  }
}
