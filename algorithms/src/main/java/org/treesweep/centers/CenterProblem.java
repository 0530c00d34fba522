package org.treesweep.centers;

import org.treesweep.centers.internal.algorithms.CenterInstance;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;
import org.treesweep.routing.Routes;
import org.treesweep.tree.Request;

/** A group on a network, as a center algorithm sees it. Not for use by two threads at once. */
public final class CenterProblem {
  private final CenterInstance instance;

  CenterProblem(CenterInstance instance) {
    this.instance = instance;
  }

  /** A request's last group under flat routing. If it names no source, every member is one. */
  public static CenterProblem of(Routes routes, Request request) {
    return new CenterProblem(CenterInstance.of(routes, request));
  }

  /**
   * Another group on the same network. Its members include its sources, of which there is at least
   * one.
   */
  public CenterProblem regrouped(int[] members, int[] sources, Seed seed) {
    return new CenterProblem(instance.regrouped(members, sources, seed));
  }

  public Topology topology() {
    return instance.topology();
  }

  /** Every member once, the sources included. */
  public int[] members() {
    return instance.group().members().clone();
  }

  /**
   * The sources, of which there is at least one, in the order in which they were drawn or named.
   */
  public int[] sources() {
    return instance.group().sources().clone();
  }

  /**
   * The distance in the routing table of {@code from}, which under hierarchical routing is an
   * estimate. It is cheapest if {@code to} is a member.
   */
  public long distance(int from, int to) {
    return instance.tables().distance(from, to);
  }

  /** The true cost of the group's tree about a center. */
  public long cost(int center) {
    return instance.cost(center);
  }

  /** The seed for an algorithm's own random choices. */
  public Seed seed() {
    return instance.group().seed();
  }

  CenterInstance instance() {
    return instance;
  }
}
