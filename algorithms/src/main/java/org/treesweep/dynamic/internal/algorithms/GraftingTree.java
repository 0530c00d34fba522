package org.treesweep.dynamic.internal.algorithms;

import org.treesweep.dynamic.DynamicTree;
import org.treesweep.routing.RouteTree;
import org.treesweep.routing.Routes;
import org.treesweep.tree.Delays;
import org.treesweep.tree.Outcome;

/**
 * A tree that grafts a route for each join and prunes a branch for each leave, and never rearranges
 * (Cho and Breen, 2.1). An event takes time in proportion to the tree at most.
 */
final class GraftingTree implements DynamicTree {
  private final Routes routes;
  private final MutableTree tree;
  private final AttachmentRule attachment;
  private final NodePenalty remoteness;
  private final PairDelays pairs;
  private final boolean rootStays;

  /** The nodes of a new branch, from the joiner inward. */
  private final int[] branch;

  GraftingTree(Routes routes, GraftingAlgorithm algorithm) {
    this.routes = routes;
    tree = new MutableTree(routes.topology());
    attachment = algorithm.attachment().apply(routes.distances(), tree);
    remoteness = attachment.remoteness();
    pairs = new PairDelays(tree);
    rootStays = algorithm.root() == GraftingAlgorithm.Root.STAYS;
    branch = new int[tree.capacity()];
  }

  @Override
  public void join(int node, Role role) {
    if (tree.size() == 0) {
      tree.plant(node);
      remoteness.grafted(node);
    } else if (!tree.contains(node)) {
      graft(node, routes.toward(attachment.point(node)));
    }
    pairs.add(node, role);
    if (role != Role.RECEIVER) {
      remoteness.sourceJoined(node);
    }
  }

  @Override
  public void leave(int member) {
    if (pairs.isSource(member)) {
      remoteness.sourceLeft(member);
    }
    pairs.remove(member);
    int node = member;
    while (tree.isLeaf(node) && !pairs.hasRole(node) && !(rootStays && node == tree.root())) {
      remoteness.pruned(node);
      node = tree.remove(node);
    }
  }

  @Override
  public int linkCount() {
    return tree.size() - 1;
  }

  @Override
  public long cost() {
    return tree.cost();
  }

  @Override
  public Delays delays() {
    pairs.measure();
    return new Delays(pairs.max(), pairs.average());
  }

  @Override
  public Outcome outcome() {
    Outcome outcome = Outcome.of(tree.links(), cost(), delays());
    return rootStays ? outcome.withCenter(tree.root()) : outcome;
  }

  /** Follows the route only up to the first tree node that it meets, so that no cycle forms. */
  private void graft(int joiner, RouteTree route) {
    int length = 0;
    int parent = joiner;
    do {
      branch[length++] = parent;
      parent = route.next(parent);
    } while (!tree.contains(parent));
    while (length > 0) {
      int node = branch[--length];
      tree.add(node, parent, route.link(node));
      remoteness.grafted(node);
      parent = node;
    }
  }
}
