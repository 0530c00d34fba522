package org.treesweep.jobs.distances;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Distances;

/**
 * One graph's search from all nodes at once, as it stands after some supersteps. It is immutable,
 * since Spark may run a step twice.
 *
 * <p>A node tells its neighbours only its news: the distances that it learnt in the last step. They
 * travel as a {@link DistanceUpdate}.
 */
sealed interface AllPairsSearch extends Serializable permits HopSearch, DelaySearch {
  /** The state in which each node knows its own links, as a router does before any message. */
  static AllPairsSearch start(Topology graph) {
    return graph.uniformDelay() == 1 ? HopSearch.start(graph) : DelaySearch.start(graph);
  }

  int nodes();

  /** About how much memory it takes. */
  long bytes();

  /** Whether no node has anything left to tell. */
  boolean isDone();

  /** What a node has to tell, or null. */
  long @Nullable [] news(int node);

  /** The next state, after node {@code v} hears {@code inbox[first + v]}, which may be null. */
  AllPairsSearch hear(long[][] inbox, int first);

  Distances distances(Topology graph);
}
