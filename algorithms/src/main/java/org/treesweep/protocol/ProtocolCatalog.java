package org.treesweep.protocol;

import java.util.List;
import java.util.Set;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.steiner.internal.protocol.DistributedSph;
import org.treesweep.steiner.internal.protocol.Ghs;
import org.treesweep.steiner.internal.protocol.SpeedUp;
import org.treesweep.tree.Algorithm;

/** Offers the distributed Steiner algorithms, which are simulated message by message. */
public final class ProtocolCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(
        new Algorithm<>(
            "d-k-sph",
            "Distributed k-sph, simulated: all fragments merge in parallel.",
            SteinerAlgorithm.class,
            SpeedUp.parameters(),
            settings ->
                new DistributedSph(DistributedSph.Growth.PARALLEL, SpeedUp.chosen(settings))),
        Algorithm.of(
            "d-sph",
            "Distributed sph, simulated: the first terminal's fragment alone grows.",
            SteinerAlgorithm.class,
            () -> new DistributedSph(DistributedSph.Growth.FROM_SOURCE, Set.of())),
        Algorithm.of(
            "ghs",
            "Distributed pruned-mst, simulated: Gallager, Humblet and Spira's spanning tree.",
            SteinerAlgorithm.class,
            Ghs::new));
  }
}
