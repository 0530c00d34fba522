package org.treesweep.tree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;

/**
 * A connected network that is small enough for brute force, with a group on it, for property tests.
 * Each link is its two ends, its delay and its cost.
 */
public record SmallProblem(int nodes, List<List<Integer>> links, List<Integer> group, int sources) {
  /** Random trees with more links, and weights so small that ties and zeros are common. */
  public static final class Any implements ArbitrarySupplier<SmallProblem> {
    @Override
    public Arbitrary<SmallProblem> get() {
      return Arbitraries.integers().between(1, 10).flatMap(SmallProblem::on);
    }
  }

  private static Arbitrary<SmallProblem> on(int nodes) {
    Arbitrary<List<Integer>> link = Arbitraries.integers().between(0, 9).list().ofSize(4);
    Arbitrary<Integer> size = Arbitraries.integers().between(1, nodes);
    return Combinators.combine(
            link.list().ofMinSize(nodes - 1).ofMaxSize(3 * nodes),
            Arbitraries.shuffle(IntStream.range(0, nodes).boxed().toList()),
            size,
            size)
        .as(
            (links, order, members, sources) ->
                new SmallProblem(
                    nodes, links, order.subList(0, members), Math.min(members, sources)));
  }

  /**
   * The first links each hang the next node on an earlier one, so that the network is connected.
   */
  public Topology topology() {
    TopologyBuilder builder = Topology.builder(nodes);
    for (int i = 0; i < links.size(); i++) {
      List<Integer> link = links.get(i);
      int from = i + 1 < nodes ? i + 1 : link.get(0) % nodes;
      builder.link(from, link.get(1) % Math.min(i + 1, nodes), link.get(2), link.get(3));
    }
    return builder.build();
  }

  public int[] terminals() {
    return group.stream().mapToInt(node -> node).toArray();
  }

  /** The group with at most so many of its sources. The others are plain members. */
  public Request request(int mostSources) {
    return Request.of(Arrays.copyOf(terminals(), Math.min(sources, mostSources)), terminals());
  }
}
