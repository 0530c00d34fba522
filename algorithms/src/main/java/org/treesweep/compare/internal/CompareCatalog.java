package org.treesweep.compare.internal;

import java.util.List;
import org.treesweep.delivery.DeliveryAlgorithm;
import org.treesweep.delivery.internal.Baselines;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;
import org.treesweep.tree.Algorithm;

/** Offers the studies of deliveries, and the algorithms that belong to no family. */
public final class CompareCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(
        new CompareStudy(),
        new LoadStudy(),
        new FailuresStudy(),
        stateless("spt", "A shortest-path tree for each source.", Baselines.SPT),
        stateless(
            "rpf",
            "Reverse-path tree, as in PIM: the receivers' routes to each source, backwards.",
            Baselines.RPF),
        new Algorithm<>(
            "rp-tree",
            "Sources send to a rendezvous point, by default hc-m's, which forwards on a shared"
                + " tree.",
            DeliveryAlgorithm.class,
            List.of(RpTree.CENTER, RpTree.NODE),
            RpTree::of),
        stateless(
            "unicast", "A separate copy along the route to each receiver.", Baselines.UNICAST),
        Algorithm.of(
            "rp-set",
            "rp-tree through one of the rendezvous points that the rp command picks.",
            DeliveryAlgorithm.class,
            RpSet::tree),
        stateless(
            "widest",
            "The tree with the most room left on its fullest link.",
            LoadAwareTrees.WIDEST),
        stateless(
            "load-aware-sph",
            "directed-sph with costs that grow with a link's utilization.",
            LoadAwareTrees.LOAD_AWARE_SPH),
        stateless(
            "redundant",
            "Two trees at once, whose paths to a receiver share as little as they can.",
            new RedundantTrees()));
  }

  private static Plugin stateless(String name, String summary, DeliveryAlgorithm algorithm) {
    return Algorithm.of(name, summary, DeliveryAlgorithm.class, () -> algorithm);
  }
}
