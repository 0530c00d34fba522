package org.treesweep.steiner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.SampleGraphs;
import org.treesweep.format.NetworkFile;
import org.treesweep.format.ReadOptions;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Distances;
import org.treesweep.routing.Network;
import org.treesweep.tree.MulticastTree;
import org.treesweep.tree.Trace;

/** Awkward Steiner problems, and the checks that every algorithm's answer must pass. */
public final class SteinerBattery {
  private SteinerBattery() {}

  /** A problem with its known optimum. */
  public record Case(String name, Topology topology, int[] terminals, long optimum) {
    public static Case small(String name, Topology topology, int... terminals) {
      return new Case(name, topology, terminals, bruteForce(topology, terminals));
    }

    /** The algorithm's answer on a network that holds only the tables it asks for. */
    public Solution solve(SteinerAlgorithm algorithm) {
      List<Distances> tables =
          Network.graphs(topology, algorithm.tables()).stream().map(Distances::compute).toList();
      return algorithm.solve(
          Network.of(topology, algorithm.tables(), tables), terminals.clone(), Trace.NONE);
    }
  }

  /** Shapes that have broken other libraries, and then seeded random ones. */
  public static List<Case> cases() {
    Topology square = SampleGraphs.of(4, 0, 1, 1, 1, 2, 1, 2, 3, 1, 3, 0, 1);
    Topology zeroRing = SampleGraphs.of(6, 0, 1, 0, 1, 2, 0, 2, 0, 0, 0, 3, 1, 1, 4, 1, 2, 5, 1);
    Topology diamond =
        SampleGraphs.of(
            8, 0, 1, 1, 1, 2, 1, 2, 5, 1, 5, 6, 1, 1, 3, 1, 3, 4, 0, 4, 6, 2, 6, 7, 3, 5, 4, 1);
    Topology doubled = SampleGraphs.of(3, 0, 1, 9, 1, 0, 2, 1, 1, 0, 1, 2, 4, 2, 1, 7, 0, 2, 7);
    long huge = 1L << 55;
    Topology heavy =
        SampleGraphs.of(
            4, 0, 3, huge, 1, 3, huge, 2, 3, huge, 0, 1, 2 * huge - 1, 1, 2, 2 * huge - 1);
    List<Case> cases =
        new ArrayList<>(
            List.of(
                Case.small("one node", SampleGraphs.of(1), 0),
                Case.small("one terminal", square, 2),
                Case.small("one terminal named twice", square, 2, 2),
                Case.small("two terminals and tied paths", square, 2, 0, 2),
                Case.small("every node a terminal", square, 3, 1, 0, 2),
                Case.small("a ring of zero weights", zeroRing, 5, 3, 4),
                Case.small("tied paths that close a cycle", diamond, 7, 0, 4, 2),
                Case.small("parallel links and a self-loop", doubled, 0, 2),
                Case.small("weights near the limit", heavy, 0, 1, 2),
                fromUntidyFile(),
                new Case("long chains", SampleGraphs.path(300, 2), new int[] {160, 150, 155}, 20)));
    for (int seed = 0; seed < 300; seed++) {
      cases.add(random(seed, 12));
    }
    return cases;
  }

  /** The largest component holds no terminal, and the other has a parallel link and a loop. */
  private static Case fromUntidyFile() {
    String text =
        """
        SECTION Graph
        Nodes 7
        Edges 7
        E 1 3 1
        E 3 5 1
        E 5 7 1
        E 2 4 8
        E 4 2 3
        E 4 4 1
        E 4 6 2
        END
        SECTION Terminals
        Terminals 2
        T 6
        T 2
        END
        EOF
        """;
    InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    Published.Problem problem =
        Published.Problem.of(NetworkFile.read("untidy.stp", in, ReadOptions.AUTO));
    return new Case("a component without terminals", problem.topology(), problem.terminals(), 5);
  }

  /** A problem on {@link SampleGraphs#awkward}; in one of five, costs differ from delays. */
  public static Case random(long seed, int mostNodes) {
    UniformRandomProvider random = new Seed(seed).with("terminals").random();
    Topology topology = SampleGraphs.awkward(seed, mostNodes);
    int nodes = topology.nodes();
    return Case.small(
        "seed " + seed,
        seed % 5 == 0 ? SampleGraphs.withCosts(topology, random, 9) : topology,
        Draws.distinct(random, nodes, 1 + random.nextInt(nodes)));
  }

  /** One tree of the topology's links, with every terminal, no other leaf, and the stated cost. */
  public static void assertValid(Topology topology, int[] terminals, MulticastTree tree) {
    DisjointSets sets = new DisjointSets(topology.nodes());
    int[] degree = new int[topology.nodes()];
    long cost = 0;
    for (int link : tree.links()) {
      assertThat(sets.union(topology.low(link), topology.high(link))).as("no cycle").isTrue();
      degree[topology.low(link)]++;
      degree[topology.high(link)]++;
      cost += topology.cost(link);
    }
    int root = sets.find(terminals[0]);
    assertThat(Arrays.stream(terminals).allMatch(node -> sets.find(node) == root)).isTrue();
    for (int terminal : terminals) {
      degree[terminal] = 0;
    }
    assertThat(degree).as("degrees of the other nodes").doesNotContain(1);
    assertThat(tree.cost()).isEqualTo(cost);
  }

  /** The optimum: the cheapest spanning tree over the terminals and any set of other nodes. */
  public static long bruteForce(Topology topology, int[] terminals) {
    long required =
        Arrays.stream(terminals).mapToLong(node -> 1L << node).reduce(0, (a, b) -> a | b);
    long optional = ((1L << topology.nodes()) - 1) & ~required;
    int[] links =
        IntStream.range(0, topology.links())
            .boxed()
            .sorted(Comparator.comparingLong(topology::cost))
            .mapToInt(link -> link)
            .toArray();
    long best = spanningCost(topology, links, required);
    for (long extra = optional; extra != 0; extra = (extra - 1) & optional) {
      best = Math.min(best, spanningCost(topology, links, required | extra));
    }
    return best;
  }

  private static long spanningCost(Topology topology, int[] links, long nodes) {
    DisjointSets sets = new DisjointSets(topology.nodes());
    int missing = Long.bitCount(nodes) - 1;
    long cost = 0;
    for (int link : links) {
      int low = topology.low(link);
      int high = topology.high(link);
      if ((nodes >> low & nodes >> high & 1) == 1 && sets.union(low, high)) {
        cost += topology.cost(link);
        missing--;
      }
    }
    return missing == 0 ? cost : Long.MAX_VALUE;
  }
}
