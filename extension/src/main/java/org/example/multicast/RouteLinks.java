package org.example.multicast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.treesweep.routing.RouteTree;

/** A step that several of the examples share. */
final class RouteLinks {
  private RouteLinks() {}

  /** The links of these nodes' routes. A link comes once for each route that crosses it. */
  static IntStream of(RouteTree routes, int[] nodes) {
    return Arrays.stream(nodes)
        .flatMap(start -> IntStream.iterate(start, node -> routes.link(node) >= 0, routes::next))
        .map(routes::link);
  }
}
