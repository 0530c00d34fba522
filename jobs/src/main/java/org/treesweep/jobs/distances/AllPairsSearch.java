package org.treesweep.jobs.distances;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Distances;

/**
 * The search from all nodes of a {@link GraphStack} at once, as it stands after some supersteps. It
 * knows no links beyond the first step: it learns only what messages bring over the edges. It is
 * immutable, since Spark may run a step twice.
 */
sealed interface AllPairsSearch extends Serializable permits HopSearch, DelaySearch {
  static AllPairsSearch start(GraphStack stack) {
    stack.graphs().forEach(Distances::checkSums);
    return stack.kind().countsHops() ? HopSearch.start(stack) : DelaySearch.start(stack);
  }

  /** About how much memory it takes. */
  long bytes();

  /** Whether no vertex has anything left to tell. */
  boolean isDone();

  /**
   * The links of a bundle, entered at their end {@code from}, which lies in the vertex {@code
   * sender}.
   */
  record Crossing(int sender, LinkBundle bundle, int from) {}

  /**
   * What a vertex's edges bring it that it does not know yet, as {@link PackedLongs}; or null. As
   * in GraphX's triplets, an edge sees both of its ends, so nothing is sent that would be thrown
   * away.
   */
  byte @Nullable [] message(int receiver, List<Crossing> crossings);

  /** The next state, after each vertex hears its entry of the inbox, which may be null. */
  AllPairsSearch hear(long[][] inbox);

  /** The distances of the graph whose node 0 has the number {@code first}. */
  Distances distances(Topology graph, int first);
}
