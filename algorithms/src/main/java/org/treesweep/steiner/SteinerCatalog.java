package org.treesweep.steiner;

import java.util.List;
import java.util.function.Supplier;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;
import org.treesweep.tree.Algorithm;

/** What this package offers by name. */
public final class SteinerCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(
        new SteinerStudy(Solution::outcome),
        plain("sph", "From the first terminal, adds the nearest one at a time.", Sph::new),
        plain("sph-z", "The best sph over all start terminals.", SphZ::new),
        plain("k-sph", "Joins the two nearest fragments at a time.", KSph::new),
        plain("adh", "Joins fragments through the node of least average distance.", Adh::new),
        plain("pruned-mst", "A minimum spanning tree, less needless branches.", PrunedMst::new),
        plain("kmb", "Kou, Markowsky and Berman's spanning tree of the terminals.", Kmb::new),
        plain("mehlhorn", "The same spanning tree, from Voronoi regions.", Mehlhorn::new),
        new Algorithm<>(
            "best",
            "Reductions and many starts of local search, for a fixed amount of work.",
            SteinerAlgorithm.class,
            List.of(Best.BUDGET),
            Best::of),
        new Algorithm<>(
            "exact",
            "The proven optimum, or a tree and a lower bound if the budget runs out.",
            SteinerAlgorithm.class,
            List.of(Exact.BUDGET),
            Exact::of));
  }

  private static Plugin plain(String name, String summary, Supplier<SteinerAlgorithm> factory) {
    return Algorithm.of(name, summary, SteinerAlgorithm.class, factory);
  }
}
