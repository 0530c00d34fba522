package org.treesweep.rendezvous.internal.algorithms;

import java.util.Arrays;
import org.treesweep.routing.Routes;

/** The eccentricity of each node: the most hops that any node's route to it has. */
public final class Eccentricities {
  private final int[] hops;
  private final int radius;
  private final int diameter;

  Eccentricities(Routes routes) {
    hops = new int[routes.topology().nodes()];
    for (int to = 0; to < hops.length; to++) {
      for (int from = 0; from < hops.length; from++) {
        hops[to] = Math.max(hops[to], routes.hops(from, to));
      }
    }
    radius = Arrays.stream(hops).min().orElseThrow();
    diameter = Arrays.stream(hops).max().orElseThrow();
  }

  public int of(int node) {
    return hops[node];
  }

  public int radius() {
    return radius;
  }

  /** The largest eccentricity among some nodes. */
  public int largest(int[] nodes) {
    return Arrays.stream(nodes).map(this::of).max().orElseThrow();
  }

  /** Bound (3) for each of the nodes: eccentricity <= (radius + diameter) / 2. */
  public boolean withinBound(int[] nodes) {
    return 2 * largest(nodes) <= radius + diameter;
  }
}
