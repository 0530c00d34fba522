package org.treesweep.steiner.internal.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.simulation.Message;
import org.treesweep.simulation.Router;
import org.treesweep.simulation.Simulation;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Trace;

/**
 * A distributed Steiner algorithm. It is simulated to its end, and the tree is then read off the
 * nodes.
 */
interface SteinerProtocol<M extends Message> extends SteinerAlgorithm {
  /** A node's program. The group's members are in ascending order. */
  SteinerProgram<M> program(Router<M> router, int[] group);

  /** The members that start at time 0. The source is the first terminal. */
  default int[] starters(int source, int[] group) {
    return group;
  }

  @Override
  default Kind kind() {
    return Kind.DISTRIBUTED;
  }

  /**
   * A stall, or a result that is no tree, is an {@link IllegalStateException}. The tree is taken as
   * the nodes hold it: nothing is pruned or mended.
   */
  @Override
  default Solution connect(Network network, int[] terminals, Trace trace) {
    int[] group = Arrays.stream(terminals).sorted().toArray();
    Routes routes = network.routesByCost();
    Topology topology = network.topology();
    // Table 1 bounds the messages by Z N, for a constant number of queries a node. Ties can make
    // that number N. The cast saturates.
    long limit = (long) (1e6 + 100.0 * group.length * topology.nodes() * topology.nodes());
    List<Integer> reached = new ArrayList<>();
    Simulation<M, SteinerProgram<M>> simulation =
        new Simulation<>(
            routes,
            router -> {
              reached.add(router.id());
              return program(router, group);
            },
            trace,
            limit);
    for (int member : starters(terminals[0], group)) {
      simulation.inject(0, member, SteinerProgram::start);
    }
    simulation.finish(() -> simulation.programs().stream().anyMatch(SteinerProgram::isDone));
    int[] ends =
        reached.stream()
            .flatMapToInt(
                node ->
                    simulation.program(node).branches().map(far -> topology.linkBetween(node, far)))
            .toArray();
    return Solution.of(MulticastTree.of(topology, group, agreed(ends))).with(simulation.traffic());
  }

  /** The links, each of which must have been named by both of its ends. */
  private static int[] agreed(int[] ends) {
    int[] links = Arrays.stream(ends).distinct().toArray();
    if (ends.length != 2 * links.length) {
      throw new IllegalStateException(
          "The two ends of a link disagree on whether it is in the tree");
    }
    return links;
  }
}
