package org.treesweep.format.internal.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Regions;

/** Restores the regions of a hierarchical topology from its nodes' attributes. */
public final class RegionAttributes {
  public static final String REGION = "region";
  public static final String GATEWAY = "gateway";

  private RegionAttributes() {}

  /**
   * The regions, if the file has them as the generator makes them: equal blocks of nodes numbered
   * from 0, each connected, and linked to the others at its gateways alone.
   */
  public static Optional<Regions> read(RawNetwork network) {
    AttributeTable.Values region = network.nodeAttributes().find(REGION).orElse(null);
    AttributeTable.Values gateway = network.nodeAttributes().find(GATEWAY).orElse(null);
    if (region == null || gateway == null) {
      return Optional.empty();
    }
    int nodes = network.nodes();
    int size = (int) IntStream.range(0, nodes).takeWhile(n -> "0".equals(region.get(n))).count();
    if (size == 0
        || nodes % size != 0
        || !IntStream.range(0, nodes)
            .allMatch(n -> String.valueOf(n / size).equals(region.get(n)))) {
      return Optional.empty();
    }
    IntPredicate isGateway = node -> "1".equals(gateway.get(node));
    DisjointSets inside = new DisjointSets(nodes);
    for (int link = 0; link < network.links(); link++) {
      if (network.from(link) / size == network.to(link) / size) {
        inside.union(network.from(link), network.to(link));
      } else if (!isGateway.test(network.from(link)) || !isGateway.test(network.to(link))) {
        return Optional.empty();
      }
    }
    int[][] gateways = new int[nodes / size][];
    Arrays.setAll(
        gateways, r -> IntStream.range(r * size, (r + 1) * size).filter(isGateway).toArray());
    return inside.count() == gateways.length
        ? Optional.of(new Regions(size, gateways))
        : Optional.empty();
  }
}
