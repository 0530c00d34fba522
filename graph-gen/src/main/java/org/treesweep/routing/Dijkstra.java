package org.treesweep.routing;

import java.util.Arrays;
import org.treesweep.graph.NodeHeap;
import org.treesweep.graph.Topology;

/** Dijkstra's algorithm: the least delays from one node to all others, in O(m log n). */
final class Dijkstra {
  private Dijkstra() {}

  static long[] delays(Topology topology, int source) {
    long[] delay = new long[topology.nodes()];
    Arrays.fill(delay, Long.MAX_VALUE);
    NodeHeap queue = new NodeHeap(topology.nodes());
    delay[source] = 0;
    queue.offer(source, 0);
    while (!queue.isEmpty()) {
      int node = queue.poll();
      for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
        long through = delay[node] + topology.delay(topology.link(arc));
        int next = topology.head(arc);
        if (through < delay[next]) {
          delay[next] = through;
          queue.offer(next, through);
        }
      }
    }
    return delay;
  }
}
