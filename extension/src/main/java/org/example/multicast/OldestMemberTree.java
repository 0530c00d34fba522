package org.example.multicast;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.treesweep.dynamic.DynamicTree;
import org.treesweep.routing.Network;
import org.treesweep.tree.Delays;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Outcome;

/** The members' routes to the one among them that joined first. */
final class OldestMemberTree implements DynamicTree {
  private final Network network;
  private final Map<Integer, Role> roles = new LinkedHashMap<>();

  OldestMemberTree(Network network) {
    this.network = network;
  }

  @Override
  public void join(int node, Role role) {
    roles.put(node, role);
  }

  @Override
  public void leave(int node) {
    roles.remove(node);
  }

  @Override
  public Outcome outcome() {
    int[] members = members(role -> true);
    int[] links = RouteLinks.of(network.routes().toward(members[0]), members).distinct().toArray();
    return Outcome.of(
        MulticastTree.of(network.topology(), members, links),
        members(role -> role != Role.RECEIVER),
        members(role -> role != Role.SOURCE));
  }

  @Override
  public int linkCount() {
    return outcome().links().length;
  }

  @Override
  public long cost() {
    return outcome().cost();
  }

  @Override
  public Delays delays() {
    return outcome().delays();
  }

  /** The members with one of the wanted roles, the oldest first. */
  private int[] members(Predicate<Role> isWanted) {
    return roles.keySet().stream()
        .filter(node -> isWanted.test(roles.get(node)))
        .mapToInt(node -> node)
        .toArray();
  }
}
