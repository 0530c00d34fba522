package org.example.multicast;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.dynamic.DynamicTree;
import org.treesweep.graph.Topology;
import org.treesweep.overlay.Overlay;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.random.Seed;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.rendezvous.RpSelector;
import org.treesweep.routing.Network;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Delays;
import org.treesweep.tree.Trace;

/** What the commands of docs/guides/extending.md do not show: leaves, and a ranking of RPs. */
class ExamplesTest {
  /** The path 0 - 1 - 2 - 3, whose links weigh 1, 10 and 100. */
  private final Network path =
      Network.onDemand(Topology.builder(4).link(0, 1, 1).link(1, 2, 10).link(2, 3, 100).build());

  @Test
  void treeMovesToTheNextMemberWhenTheOldestLeaves() {
    DynamicTree tree = Algorithm.create(DynamicAlgorithm.class, "oldest").start(path);
    tree.join(0, DynamicTree.Role.BOTH);
    tree.join(1, DynamicTree.Role.SOURCE);
    tree.join(3, DynamicTree.Role.RECEIVER);
    assertThat(tree.cost()).isEqualTo(111);

    tree.leave(0);

    assertThat(tree.cost()).isEqualTo(110);
    assertThat(tree.linkCount()).isEqualTo(2);
    assertThat(tree.delays()).isEqualTo(new Delays(110, 110));
  }

  @Test
  void eachTunnelPaysForItsLinksUntilItsMemberLeaves() {
    Overlay overlay = Algorithm.create(OverlayAlgorithm.class, "direct").start(path, 0, Trace.NONE);
    overlay.join(2);
    overlay.join(3);
    assertThat(overlay.report().outcome().cost()).isEqualTo(11 + 111);

    overlay.leave(2);
    overlay.leave(3);

    assertThat(overlay.report().outcome().cost()).isZero();
    assertThat(overlay.report().outcome().delays()).isEqualTo(new Delays(0, 0));
  }

  @Test
  void candidatesAreRankedByTheirHopsFromTheHosts() {
    // The hosts' hops add up to 6 for node 0, to 3 for node 1, and to 2 for node 2.
    RpProblem problem = new RpProblem(path.routes(), new int[] {1, 2, 3}, new int[] {0, 1, 2}, 2);

    assertThat(Algorithm.create(RpSelector.class, "fewest-hops").rank(problem, new Seed(1)))
        .containsExactly(2, 1, 0);
  }
}
