package org.treesweep.centers.internal.algorithms;

import java.util.function.Supplier;
import org.treesweep.routing.Distances;
import org.treesweep.routing.Routes;

/**
 * The distances that nodes find in their routing tables, which under hierarchical routing are
 * estimates. Weight functions see no others.
 */
public interface RoutingTables {
  long distance(int from, int to);

  int hops(int from, int to);

  /** The sum of a node's distances to all others. */
  long distanceToAll(int from);

  /** Complete tables, which hold the true distances. */
  static RoutingTables flat(Routes routes) {
    return flat(routes, () -> routes);
  }

  /** Complete tables that take a node's distances to all others from {@code disposableRoutes}. */
  static RoutingTables flat(Routes routes, Supplier<Routes> disposableRoutes) {
    Distances distances = routes.distances();
    return new RoutingTables() {
      @Override
      public long distance(int from, int to) {
        return distances.between(from, to);
      }

      @Override
      public int hops(int from, int to) {
        return routes.hops(from, to);
      }

      @Override
      public long distanceToAll(int from) {
        return disposableRoutes.get().distances().sumTo(from);
      }
    };
  }
}
