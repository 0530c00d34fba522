package org.treesweep.dynamic;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.treesweep.dynamic.internal.algorithms.GraftingAlgorithm;
import org.treesweep.dynamic.internal.study.DynamicStudy;
import org.treesweep.dynamic.internal.study.DynamicTracesStudy;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.settings.Settings;
import org.treesweep.tree.Algorithm;

/** Offers the dynamic studies and the algorithms of Cho and Breen. */
public final class DynamicCatalog implements Catalog {
  /** Keeps twice an omega's digits, as a whole number, within a long. */
  private static final int MOST_DIGITS = 18;

  private static final Parameter<BigDecimal> OMEGA =
      Parameter.decimal(
          "omega",
          "omega (strength of the preference)",
          "a number above 0, of at most " + MOST_DIGITS + " digits",
          omega ->
              omega.signum() > 0 && omega.precision() - Math.min(0, omega.scale()) <= MOST_DIGITS);
  private static final Parameter<BigDecimal> OWNERS_OMEGA =
      Parameter.decimal(
          "omega",
          "omega (strength of the preference)",
          "a number from 0 to 0.5",
          omega -> omega.signum() >= 0 && omega.compareTo(new BigDecimal("0.5")) <= 0);

  private static final Parameter<GraftingAlgorithm.Branch> ROUTE =
      Parameter.choice("route", "route of a new branch", GraftingAlgorithm.Branch.class)
          .orElse("fastest");

  @Override
  public List<Plugin> plugins() {
    return List.of(
        new DynamicStudy(),
        new DynamicTracesStudy(),
        grafting(
            "cbt",
            "Core based tree: each member's route to the first source.",
            List.of(ROUTE),
            settings -> GraftingAlgorithm.cbt()),
        grafting(
            "grd",
            "Greedy tree: a joiner attaches at the nearest tree node.",
            List.of(ROUTE),
            settings -> GraftingAlgorithm.grd()),
        weighted(
            "wgt",
            "Weighted greedy tree: favours tree nodes near the first source.",
            OWNERS_OMEGA.orElse("0.3"),
            GraftingAlgorithm::wgt),
        weighted(
            "sopt",
            "Source optimised tree: favours tree nodes near their farthest source.",
            OMEGA.orElse("0.6"),
            GraftingAlgorithm::sopt),
        weighted(
            "topt",
            "Topology based tree: favours tree nodes near the middle of the network.",
            OMEGA.orElse("0.8"),
            GraftingAlgorithm::topt),
        weighted(
            "mdt",
            "Minimum diameter tree: favours tree nodes near their farthest leaf.",
            OMEGA.orElse("0.4"),
            GraftingAlgorithm::mdt));
  }

  private static Plugin weighted(
      String name,
      String summary,
      Parameter<BigDecimal> omega,
      Function<BigDecimal, GraftingAlgorithm> factory) {
    return grafting(
        name, summary, List.of(omega, ROUTE), settings -> factory.apply(settings.get(omega)));
  }

  private static Plugin grafting(
      String name,
      String summary,
      List<Parameter<?>> parameters,
      Function<Settings, GraftingAlgorithm> factory) {
    return new Algorithm<>(
        name,
        summary,
        DynamicAlgorithm.class,
        parameters,
        settings -> factory.apply(settings).along(settings.get(ROUTE)));
  }
}
