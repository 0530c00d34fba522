package org.treesweep.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Regions;

/** Restores the regions of a hierarchical topology from its nodes' attributes. */
final class RegionAttributes {
  static final String REGION = "region";
  static final String GATEWAY = "gateway";

  private RegionAttributes() {}

  /**
   * The regions, if the file has them as the generator makes them: equal blocks of nodes numbered
   * from 0, each connected, and linked to the others at its gateways alone.
   */
  static Optional<Regions> read(RawNetwork draft) {
    AttributeTable.Values region = draft.nodeAttributes().find(REGION).orElse(null);
    AttributeTable.Values gateway = draft.nodeAttributes().find(GATEWAY).orElse(null);
    if (region == null || gateway == null) {
      return Optional.empty();
    }
    int nodes = draft.nodes();
    int size = (int) IntStream.range(0, nodes).takeWhile(n -> "0".equals(region.get(n))).count();
    if (size == 0
        || nodes % size != 0
        || !IntStream.range(0, nodes)
            .allMatch(n -> String.valueOf(n / size).equals(region.get(n)))) {
      return Optional.empty();
    }
    IntPredicate isGateway = node -> "1".equals(gateway.get(node));
    DisjointSets inside = new DisjointSets(nodes);
    for (int link = 0; link < draft.links(); link++) {
      if (draft.from(link) / size == draft.to(link) / size) {
        inside.union(draft.from(link), draft.to(link));
      } else if (!isGateway.test(draft.from(link)) || !isGateway.test(draft.to(link))) {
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
