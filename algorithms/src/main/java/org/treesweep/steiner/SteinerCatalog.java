package org.treesweep.steiner;

import java.util.List;
import java.util.function.Supplier;
import org.treesweep.delivery.DeliveryAlgorithm;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;
import org.treesweep.steiner.internal.algorithms.directed.Bsma;
import org.treesweep.steiner.internal.algorithms.directed.Cdks;
import org.treesweep.steiner.internal.algorithms.directed.DirectedSph;
import org.treesweep.steiner.internal.algorithms.directed.Kpp;
import org.treesweep.steiner.internal.algorithms.exact.BestHeuristic;
import org.treesweep.steiner.internal.algorithms.exact.ExactSolver;
import org.treesweep.steiner.internal.algorithms.heuristics.Adh;
import org.treesweep.steiner.internal.algorithms.heuristics.KSph;
import org.treesweep.steiner.internal.algorithms.heuristics.Kmb;
import org.treesweep.steiner.internal.algorithms.heuristics.Mehlhorn;
import org.treesweep.steiner.internal.algorithms.heuristics.PrunedMst;
import org.treesweep.steiner.internal.algorithms.heuristics.Sph;
import org.treesweep.steiner.internal.algorithms.heuristics.SphZ;
import org.treesweep.steiner.internal.study.SteinerStudy;
import org.treesweep.tree.Algorithm;

/**
 * Offers the Steiner study, the central Steiner algorithms, and those for directions and bounds on
 * delay.
 */
public final class SteinerCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(
        new SteinerStudy(Solution::outcome),
        plain(
            "sph",
            "Starts at the first terminal, and keeps adding the one nearest to the tree.",
            Sph::new),
        plain("sph-z", "The best sph over all start terminals.", SphZ::new),
        plain("k-sph", "Keeps joining the two nearest fragments of the tree.", KSph::new),
        plain("adh", "Joins fragments through the node of least average distance.", Adh::new),
        plain(
            "pruned-mst",
            "A minimum spanning tree, without the branches that hold no terminal.",
            PrunedMst::new),
        plain("kmb", "Kou, Markowsky and Berman's spanning tree of the terminals.", Kmb::new),
        plain(
            "mehlhorn",
            "The spanning tree of kmb, found from Voronoi regions in O(m log n).",
            Mehlhorn::new),
        new Algorithm<>(
            "best",
            "Reductions and many starts of local search, for a fixed amount of work.",
            SteinerAlgorithm.class,
            List.of(BestHeuristic.BUDGET),
            BestHeuristic::of),
        new Algorithm<>(
            "exact",
            "The proven optimum, or a tree and a lower bound if the budget runs out.",
            SteinerAlgorithm.class,
            List.of(ExactSolver.BUDGET),
            ExactSolver::of),
        Algorithm.of(
            "directed-sph",
            "From the source, adds the receiver that is cheapest to reach.",
            DeliveryAlgorithm.class,
            DirectedSph::new),
        Algorithm.of(
            "cdks",
            "Cheapest paths, and fastest ones where those break a delay bound.",
            DeliveryAlgorithm.class,
            Cdks::new),
        new Algorithm<>(
            "kpp",
            "A spanning tree of the cheapest paths that keep a delay bound.",
            DeliveryAlgorithm.class,
            List.of(Kpp.SELECTION),
            Kpp::of),
        Algorithm.of(
            "bsma",
            "From the fastest tree, switches to cheaper paths within a delay bound.",
            DeliveryAlgorithm.class,
            Bsma::new));
  }

  private static Plugin plain(String name, String summary, Supplier<SteinerAlgorithm> factory) {
    return Algorithm.of(name, summary, SteinerAlgorithm.class, factory);
  }
}
