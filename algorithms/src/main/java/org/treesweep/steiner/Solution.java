package org.treesweep.steiner;

import java.util.Optional;
import java.util.OptionalInt;
import org.treesweep.graph.Topology;
import org.treesweep.steiner.internal.algorithms.Pruning;
import org.treesweep.tree.Delays;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.Request;
import org.treesweep.tree.internal.WrongAnswer;

/**
 * What a {@link SteinerAlgorithm} found.
 *
 * @param bound what an exact algorithm proved
 * @param traffic what a distributed algorithm sent
 */
public record Solution(
    MulticastTree tree, Optional<Outcome.Bound> bound, Optional<Outcome.Traffic> traffic) {
  public static Solution of(MulticastTree tree) {
    return new Solution(tree, Optional.empty(), Optional.empty());
  }

  /** The tree of these links, less its branches without terminals. They hold no cycle. */
  public static Solution pruned(Topology topology, int[] terminals, int[] links) {
    WrongAnswer.checkLinks(topology, links);
    return of(MulticastTree.of(topology, terminals, Pruning.prune(topology, terminals, links)));
  }

  public Solution with(Outcome.Bound value) {
    return new Solution(tree, Optional.of(value), traffic);
  }

  public Solution with(Outcome.Traffic value) {
    return new Solution(tree, bound, Optional.of(value));
  }

  /** With the delays from the request's senders to all of its terminals. */
  Outcome outcome(Request request) {
    Delays delays = tree.delays(request.senders(), request.terminals());
    return new Outcome(tree.links(), tree.cost(), delays, OptionalInt.empty(), bound, traffic);
  }
}
