package org.treesweep.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.tree.Algorithm;

/** What the tests of the overlay algorithms, their protocols and their study share. */
public final class OverlayCases {
  /**
   * A graph that fits every distance in the paper's account of its figure 2. Its nodes 0 to 4 are
   * S, F, G, C and D.
   */
  public static final Topology FIGURE_2 =
      SampleGraphs.of(5, 0, 1, 5, 1, 2, 1, 1, 3, 2, 2, 4, 2, 3, 4, 3);

  private OverlayCases() {}

  public static OverlayAlgorithm create(String spelling) {
    return Algorithm.create(OverlayAlgorithm.class, spelling);
  }

  public static void assertSameTree(Overlay.Report found, Overlay.Report expected, String where) {
    assertThat(found.outcome().links()).as(where).isEqualTo(expected.outcome().links());
    assertThat(found.outcome().cost()).as(where).isEqualTo(expected.outcome().cost());
    assertThat(found.outcome().delays()).as(where).isEqualTo(expected.outcome().delays());
    assertThat(found.rearrangements()).as(where).isEqualTo(expected.rearrangements());
  }
}
