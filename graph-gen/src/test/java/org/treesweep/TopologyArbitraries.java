package org.treesweep;

import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.SampleReportingFormat;
import org.treesweep.format.NetworkWriter;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;

/** Random topologies for jqwik's properties. A failing one shrinks to few nodes and light links. */
public final class TopologyArbitraries {
  private TopologyArbitraries() {}

  /** One link's random parts. Its ends are reduced to nodes that the topology has. */
  private record Link(int u, int v, long delay, long cost) {}

  /**
   * Topologies whose costs are their delays. Each has one kind of weight: all 1, many ties and
   * zeros, varied, past 32 bits, or light with a few that are past 32 bits.
   */
  public static Arbitrary<Topology> topologies(int mostNodes) {
    return kindsOfWeight().flatMap(delays -> topologies(mostNodes, delays)).withoutEdgeCases();
  }

  /** Topologies with these delays, which are their costs too. */
  public static Arbitrary<Topology> topologies(int mostNodes, Arbitrary<Long> delays) {
    return topologies(mostNodes, delays, delays).map(Topology::byCost);
  }

  /** Topologies whose costs are drawn apart from their delays. */
  public static Arbitrary<Topology> withCosts(int mostNodes) {
    return Combinators.combine(kindsOfWeight(), kindsOfWeight())
        .flatAs((delays, costs) -> topologies(mostNodes, delays, costs))
        .withoutEdgeCases();
  }

  /** A random tree on nodes in random order, and up to twice as many more links. */
  public static Arbitrary<Topology> topologies(
      int mostNodes, Arbitrary<Long> delays, Arbitrary<Long> costs) {
    Arbitrary<Link> links =
        Combinators.combine(uniform(0, 9999), uniform(0, 9999), delays, costs).as(Link::new);
    return uniform(1, mostNodes).flatMap(nodes -> topologiesOf(nodes, links)).withoutEdgeCases();
  }

  private static Arbitrary<Topology> topologiesOf(int nodes, Arbitrary<Link> links) {
    return Combinators.combine(
            Arbitraries.shuffle(IntStream.range(0, nodes).boxed().toList()),
            links.list().ofSize(nodes - 1),
            links.list().ofMaxSize(2 * nodes).withSizeDistribution(RandomDistribution.uniform()))
        .as(TopologyArbitraries::build);
  }

  private static Topology build(List<Integer> order, List<Link> tree, List<Link> others) {
    int nodes = order.size();
    TopologyBuilder builder = Topology.builder(nodes);
    for (int i = 1; i < nodes; i++) {
      Link link = tree.get(i - 1);
      builder.link(order.get(i), order.get(link.u() % i), link.delay(), link.cost());
    }
    others.forEach(
        link -> builder.link(link.u() % nodes, link.v() % nodes, link.delay(), link.cost()));
    return builder.build();
  }

  private static Arbitrary<Arbitrary<Long>> kindsOfWeight() {
    return Arbitraries.of(
        List.of(
            Arbitraries.just(1L),
            Arbitraries.longs().between(0, 2),
            Arbitraries.longs().between(1, 1000),
            Arbitraries.longs().between(3_000_000_000L, 3_000_000_003L),
            Arbitraries.of(1L, 2L, 3L, 4L, 5L, 6L, 7L, (1L << 32) + 1)));
  }

  private static Arbitrary<Integer> uniform(int least, int most) {
    return Arbitraries.integers()
        .between(least, most)
        .withDistribution(RandomDistribution.uniform());
  }

  /** Makes jqwik show a failing topology as GML, which the commands can read. */
  public static final class AsGml implements SampleReportingFormat {
    @Override
    public boolean appliesTo(Object value) {
      return value instanceof Topology;
    }

    @Override
    public Object report(Object value) {
      StringWriter text = new StringWriter();
      NetworkWriter.GML.write((Topology) value, new int[0], text);
      return text;
    }
  }
}
