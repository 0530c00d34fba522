package org.treesweep.jobs.figures.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.treesweep.jobs.figures.PlainNetworks.grid;
import static org.treesweep.jobs.figures.PlainNetworks.path;

import org.junit.jupiter.api.Test;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;

class NetworkLayoutTest {
  @Test
  void mapKeepsThePacificWholeAndNorthUp() {
    Positions cities =
        new Positions(new double[] {140, -158, -122}, new double[] {36, 21, 38}, true);
    NetworkLayout layout = NetworkLayout.of(path(3).positions(cities).build(), 700);
    assertThat(layout.x()).isSorted();
    assertThat(layout.y()[1]).isGreaterThan(layout.y()[0]);
    assertThat(cities.x()).containsExactly(140, -158, -122);
  }

  @Test
  void nodesWithoutPositionsOrAtOneSpotAreSetApart() {
    double none = Double.NaN;
    Positions some =
        new Positions(
            new double[] {0, 0, none, 9, none}, new double[] {0, 0, none, 9, none}, false);
    NetworkLayout layout = NetworkLayout.of(path(5).positions(some).build(), 700);
    Positions drawn = new Positions(layout.x(), layout.y(), false);
    assertThat(layout.guessed()).isEqualTo(2);
    for (int node = 1; node < 5; node++) {
      assertThat(drawn.euclidean(node - 1, node)).isGreaterThan(5);
    }
  }

  @Test
  void gridWithoutPositionsComesOutAsGrid() {
    Topology grid = grid(6);
    Positions drawn = HopLayout.of(grid);
    for (int link = 0; link < grid.links(); link++) {
      assertThat(drawn.euclidean(grid.low(link), grid.high(link))).isBetween(1.0, 1.4);
    }
    assertThat(drawn.euclidean(0, 35)).isCloseTo(drawn.euclidean(5, 30), within(0.1));
  }
}
