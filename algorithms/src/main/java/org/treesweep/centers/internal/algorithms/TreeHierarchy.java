package org.treesweep.centers.internal.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.treesweep.graph.Regions;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.random.Seed;
import org.treesweep.routing.Distances;
import org.treesweep.routing.Network;
import org.treesweep.routing.Routes;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Trace;

/**
 * The hierarchy of trees that section IV-H proposes. One tree on the backbone, whose nodes are the
 * regions, reaches every region with members. Each of those has its own center, for its members and
 * gateways. The same algorithm places all these centers.
 */
public final class TreeHierarchy {
  /** Whether there is a hierarchy, and which of its gateways a region's tree reaches. */
  public enum Kind {
    NONE,
    /** Both gateways, as the paper words it. */
    ALL_GATEWAYS,
    /** Only those at which the backbone's tree enters. */
    USED_GATEWAYS
  }

  private final Kind kind;
  private final Network network;
  private final Regions regions;
  private final CenterInstance.Group group;
  private final CenterTreeScorer scorer;
  private final CenterInstance backbone;

  /** For each link of the backbone, the link between gateways that it stands for. */
  private final int[] trunks;

  public TreeHierarchy(Kind kind, Network network, CenterInstance whole) {
    this.kind = kind;
    this.network = network;
    Topology topology = network.topology();
    regions = topology.regions().orElseThrow();
    group = whole.group();
    scorer = whole.scorer();
    int[] between =
        IntStream.range(0, topology.links())
            .filter(link -> lowRegion(link) != highRegion(link))
            .toArray();
    TopologyBuilder builder = Topology.builder(regions.count());
    for (int link : between) {
      builder.link(lowRegion(link), highRegion(link), topology.delay(link), topology.cost(link));
    }
    Topology graph = builder.build();
    trunks = new int[graph.links()];
    for (int link : between) {
      int trunk = graph.linkBetween(lowRegion(link), highRegion(link));
      if (graph.delay(trunk) == topology.delay(link) && graph.cost(trunk) == topology.cost(link)) {
        trunks[trunk] = link;
      }
    }
    backbone =
        problem(
            new Routes(Distances.compute(graph)),
            Arrays.stream(group.members()).map(regions::of),
            Arrays.stream(group.sources()).map(regions::of),
            group.seed().with("backbone"));
  }

  /** All the trees together, which form one. */
  public MulticastTree tree(CenterFinder algorithm) {
    Topology topology = network.topology();
    IntStream.Builder links = IntStream.builder();
    BitSet entered = new BitSet();
    for (int link : backbone.links(backbone.centerBy(algorithm).center())) {
      links.add(trunks[link]);
      entered.set(topology.low(trunks[link]));
      entered.set(topology.high(trunks[link]));
    }
    for (int region = 0; region < regions.count(); region++) {
      Topology inside = network.routesInside(region).topology();
      int first = regions.first(region);
      for (int link : linksInside(region, entered, algorithm)) {
        links.add(topology.linkBetween(first + inside.low(link), first + inside.high(link)));
      }
    }
    return MulticastTree.of(topology, group.members(), links.build().toArray());
  }

  private int[] linksInside(int region, BitSet entered, CenterFinder algorithm) {
    int[] members = within(region, group.members());
    int[] sources = within(region, group.sources());
    boolean takesAll =
        kind == Kind.ALL_GATEWAYS && members.length > 0 && group.members().length > 1;
    int[] gateways =
        within(
            region,
            Arrays.stream(regions.gateways()[region])
                .filter(gateway -> takesAll || entered.get(gateway))
                .toArray());
    if (members.length + gateways.length == 0) {
      return new int[0];
    }
    // The packets of other regions' sources come in by the gateways.
    int[] inlets = sources.length < group.sources().length ? gateways : new int[0];
    CenterInstance problem =
        problem(
            network.routesInside(region),
            IntStream.concat(Arrays.stream(members), Arrays.stream(gateways)),
            IntStream.concat(Arrays.stream(sources), Arrays.stream(inlets)),
            group.seed().with(region));
    // A region without members only carries the backbone's tree from one gateway to the other.
    return problem.links(members.length == 0 ? gateways[0] : problem.centerBy(algorithm).center());
  }

  /** Those of the nodes that lie in a region, by its own numbers. */
  private int[] within(int region, int[] nodes) {
    return Arrays.stream(nodes)
        .filter(node -> regions.of(node) == region)
        .map(node -> node - regions.first(region))
        .toArray();
  }

  private CenterInstance problem(Routes routes, IntStream members, IntStream sources, Seed seed) {
    return new CenterInstance(
        routes,
        RoutingTables.flat(routes),
        new CenterInstance.Group(
            members.distinct().toArray(), sources.distinct().toArray(), seed, Trace.NONE),
        scorer);
  }

  private int lowRegion(int link) {
    return regions.of(network.topology().low(link));
  }

  private int highRegion(int link) {
    return regions.of(network.topology().high(link));
  }
}
