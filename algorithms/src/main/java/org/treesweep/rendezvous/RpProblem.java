package org.treesweep.rendezvous;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.rendezvous.internal.algorithms.RpInstance;
import org.treesweep.routing.Routes;

/**
 * A network with its hosts and its candidate rendezvous points (RPs), and the answer of Font and
 * Mlynek's method for it. Not for two threads at once.
 */
public final class RpProblem {
  private final Routes routes;
  private final int[] hosts;
  private final BroadcastMatrix matrix;
  private final int exponent;
  private final RpInstance instance;
  private @Nullable Priorities priorities;

  /** A problem with at least one host and one candidate. A repeated node counts once. */
  public RpProblem(Routes routes, int[] hosts, int[] candidates, int exponent) {
    this.routes = routes;
    this.hosts = Arrays.stream(hosts).sorted().distinct().toArray();
    this.exponent = exponent;
    matrix = new BroadcastMatrix(routes, hosts, candidates);
    instance = new RpInstance(routes, matrix.candidates(), matrix.crossings());
  }

  public Routes routes() {
    return routes;
  }

  public Topology topology() {
    return routes.topology();
  }

  /** The nodes with hosts, ascending. */
  public int[] hosts() {
    return hosts.clone();
  }

  public BroadcastMatrix matrix() {
    return matrix;
  }

  public int exponent() {
    return exponent;
  }

  /** The result of Font and Mlynek's method. */
  public Priorities priorities() {
    if (priorities == null) {
      priorities = Priorities.assign(instance, exponent);
    }
    return priorities;
  }

  /** The candidates from the highest degree down: the paper's "best connected" routers. */
  public int[] byDegree() {
    return instance.ranked(node -> -topology().degree(node));
  }

  RpInstance instance() {
    return instance;
  }
}
