package org.example.multicast;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.TreeSet;
import org.treesweep.overlay.Overlay;
import org.treesweep.routing.Network;
import org.treesweep.tree.Delays;
import org.treesweep.tree.Outcome;

/** Gives every member a tunnel of its own from the source. */
final class DirectTunnels implements Overlay {
  private final Network network;
  private final int source;
  private final Set<Integer> members = new TreeSet<>();

  DirectTunnels(Network network, int source) {
    this.network = network;
    this.source = source;
  }

  @Override
  public void join(int node) {
    members.add(node);
  }

  @Override
  public void leave(int node) {
    members.remove(node);
  }

  @Override
  public Overlay.Report report() {
    int[] ends = members.stream().mapToInt(node -> node).toArray();
    // A link is listed, and paid for, once for each tunnel that crosses it.
    int[] links = RouteLinks.of(network.routes().toward(source), ends).toArray();
    long cost = Arrays.stream(links).mapToLong(network.topology()::cost).sum();
    LongSummaryStatistics all =
        Arrays.stream(ends)
            .mapToLong(end -> network.routes().distance(source, end))
            .summaryStatistics();
    Delays delays = new Delays(Math.max(0, all.getMax()), all.getAverage());
    // Only members hold state, and none of them ever loses its parent.
    return new Overlay.Report(Outcome.of(links, cost, delays), 0, 0);
  }
}
