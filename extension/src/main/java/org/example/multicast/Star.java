package org.example.multicast;

import org.treesweep.routing.Network;
import org.treesweep.routing.RouteTree;
import org.treesweep.steiner.Solution;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Trace;

/** Joins every terminal to the first one by its cheapest route. */
final class Star implements SteinerAlgorithm {
  @Override
  public Solution connect(Network network, int[] terminals, Trace trace) {
    RouteTree routes = network.routesByCost().toward(terminals[0]);
    int[] links = RouteLinks.of(routes, terminals).distinct().toArray();
    return Solution.of(MulticastTree.of(network.topology(), terminals, links));
  }
}
