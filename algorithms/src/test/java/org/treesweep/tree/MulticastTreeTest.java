package org.treesweep.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.random.Seed;
import org.treesweep.routing.PlainRoutes;

class MulticastTreeTest {
  @Property(seed = "1", tries = 300)
  void delaysAreThoseOfEveryPairAlongTheTree(@ForAll long seed) {
    UniformRandomProvider random = new Seed(seed).random();
    int nodes = 1 + random.nextInt(15);
    Topology tree = SampleGraphs.random(random, nodes, 0, 0, 9);
    int[] sources = Draws.distinct(random, nodes, 1 + random.nextInt(nodes));
    int[] receivers = Draws.distinct(random, nodes, random.nextInt(nodes + 1));
    long[][] distance = PlainRoutes.floyd(tree);
    var pairs =
        Arrays.stream(sources)
            .boxed()
            .flatMapToLong(
                from ->
                    Arrays.stream(receivers)
                        .filter(to -> to != from)
                        .mapToLong(to -> distance[from][to]))
            .summaryStatistics();

    assertThat(
            MulticastTree.of(tree, sources, IntStream.range(0, tree.links()).toArray())
                .delays(sources, receivers))
        .isEqualTo(new Delays(Math.max(0, pairs.getMax()), pairs.getAverage()));
  }

  @Test
  void linksAndNodesAreListedInAscendingOrder() {
    MulticastTree tree =
        MulticastTree.of(SampleGraphs.path(6, 1), new int[] {4, 1}, new int[] {3, 1, 2});

    assertThat(tree.links()).containsExactly(1, 2, 3);
    assertThat(tree.nodes()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void linksThatAreNotOneTreeOverTheTerminalsAreRejected() {
    Topology triangleWithTail = SampleGraphs.of(5, 0, 1, 1, 0, 2, 1, 1, 2, 1, 2, 3, 1, 3, 4, 1);
    for (int[] links :
        new int[][] {{0, 1, 2, 3, 4}, {0, 1, 2, 4}, {0, 4}, {1, 3}, {1, 1, 3, 4}, {0, 0, 4}}) {
      assertThatThrownBy(() -> MulticastTree.of(triangleWithTail, new int[] {0, 4}, links))
          .isInstanceOf(IllegalStateException.class);
    }
  }
}
