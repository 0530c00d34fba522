package org.treesweep.steiner.internal.algorithms.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.Distances;
import org.treesweep.steiner.SteinerBattery;
import org.treesweep.steiner.internal.algorithms.Pruning;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.WorkBudget;
import org.treesweep.tree.MulticastTree;

/** The fast moves against plain twins: no move that a twin can find is left at the end. */
class TreeLocalSearchTest {
  @Test
  void endsWhereNoInsertionExchangeOrEliminationGains() {
    int improved = 0;
    for (int seed = 0; seed < 600 * Integer.getInteger("treesweep.scale", 1); seed++) {
      UniformRandomProvider random = new Seed(seed).random();
      int nodes = 10 + random.nextInt(50);
      Topology graph =
          SampleGraphs.random(random, nodes, random.nextInt(2 * nodes), 1, seed % 2 == 0 ? 3 : 999);
      int[] terminals = Draws.distinct(random, nodes, 2 + random.nextInt(nodes / 2));
      SteinerInstance instance = SteinerInstance.of(graph, terminals);
      TreeLocalSearch search = new TreeLocalSearch(instance, new WorkBudget(Long.MAX_VALUE));
      int[] start = search.grow(random.longs(graph.links(), 1, 100).toArray(), random);
      int[] links = search.improve(start);
      SteinerBattery.assertValid(graph, terminals, MulticastTree.of(graph, terminals, links));
      assertNoInsertionGains(instance, links, seed);
      assertNoKeyMoveGains(instance, links, seed);
      improved += instance.totalCost(links) < instance.totalCost(start) ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(400);
  }

  private static void assertNoInsertionGains(SteinerInstance instance, int[] links, int seed) {
    Topology graph = instance.graph;
    for (int node = 0; node < graph.nodes(); node++) {
      boolean[] chosen = instance.nodesOf(links);
      chosen[node] = true;
      int[] all = IntStream.range(0, chosen.length).filter(other -> chosen[other]).toArray();
      assertThat(spanningCost(graph, all, new DisjointSets(graph.nodes())))
          .as("seed " + seed)
          .isGreaterThanOrEqualTo(instance.totalCost(links));
    }
  }

  private static long spanningCost(Topology graph, int[] nodes, DisjointSets sets) {
    List<long[]> edges = new ArrayList<>();
    for (int u : nodes) {
      for (int v : nodes) {
        if (graph.linkBetween(u, v) >= 0) {
          edges.add(new long[] {graph.cost(graph.linkBetween(u, v)), u, v});
        }
      }
    }
    long cost = kruskal(edges, sets);
    return sets.count() == graph.nodes() - nodes.length + 1 ? cost : Long.MAX_VALUE;
  }

  /** Cuts out one link, or all links at a node, prunes, and joins the parts by shortest paths. */
  private static void assertNoKeyMoveGains(SteinerInstance instance, int[] links, int seed) {
    Topology graph = instance.graph;
    List<IntPredicate> cuts = new ArrayList<>();
    Arrays.stream(links).forEach(cut -> cuts.add(link -> link == cut));
    int[] degree = new int[graph.nodes()];
    for (int link : links) {
      degree[graph.low(link)]++;
      degree[graph.high(link)]++;
    }
    int[] keys =
        IntStream.range(0, degree.length)
            .filter(node -> instance.isTerminal[node] || degree[node] > 2)
            .toArray();
    Distances distances = Distances.compute(graph);
    for (int key : keys) {
      if (!instance.isTerminal[key]) {
        cuts.add(link -> graph.low(link) == key || graph.high(link) == key);
      }
    }
    for (IntPredicate cut : cuts) {
      int[] rest = Pruning.prune(graph, keys, Arrays.stream(links).filter(cut.negate()).toArray());
      DisjointSets parts = new DisjointSets(graph.nodes());
      Arrays.stream(rest).forEach(link -> parts.union(graph.low(link), graph.high(link)));
      boolean[] stays = instance.nodesOf(rest);
      List<long[]> paths = new ArrayList<>();
      for (int u = 0; u < stays.length; u++) {
        for (int v = 0; v < u && stays[u]; v++) {
          if (stays[v]) {
            paths.add(new long[] {distances.between(u, v), u, v});
          }
        }
      }
      assertThat(instance.totalCost(rest) + kruskal(paths, parts))
          .as("seed " + seed)
          .isGreaterThanOrEqualTo(instance.totalCost(links));
    }
  }

  private static long kruskal(List<long[]> edges, DisjointSets sets) {
    edges.sort(Comparator.comparingLong(edge -> edge[0]));
    long cost = 0;
    for (long[] edge : edges) {
      cost += sets.union((int) edge[1], (int) edge[2]) ? edge[0] : 0;
    }
    return cost;
  }
}
