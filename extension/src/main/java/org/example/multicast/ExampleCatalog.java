package org.example.multicast;

import java.util.List;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.delivery.DeliveryAlgorithm;
import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.overlay.OverlayAlgorithm;
import org.treesweep.rendezvous.RpSelector;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.Algorithm;

/** What this jar offers. The file under {@code META-INF/services} names this class. */
public final class ExampleCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(
        Algorithm.of("hub", "The member with the most links.", CenterAlgorithm.class, Hub::new),
        Algorithm.of("star", "Routes to the first terminal.", SteinerAlgorithm.class, Star::new),
        Algorithm.of(
            "oldest",
            "Routes to the oldest member.",
            DynamicAlgorithm.class,
            () -> OldestMemberTree::new),
        Algorithm.of(
            "direct",
            "A tunnel to each member.",
            OverlayAlgorithm.class,
            () -> (network, source, trace) -> new DirectTunnels(network, source)),
        Algorithm.of(
            "fewest-hops", "The RPs nearest to the hosts.", RpSelector.class, FewestHops::new),
        Algorithm.of("relay", "A chain of tunnels.", DeliveryAlgorithm.class, Relay::new),
        new Ring());
  }
}
