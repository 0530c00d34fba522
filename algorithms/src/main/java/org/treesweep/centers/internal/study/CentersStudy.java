package org.treesweep.centers.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.centers.GroupSize;
import org.treesweep.centers.internal.algorithms.CenterFinder;
import org.treesweep.centers.internal.algorithms.MeasuredRoutes;
import org.treesweep.centers.internal.algorithms.Placement;
import org.treesweep.centers.internal.algorithms.TreeHierarchy;
import org.treesweep.delivery.internal.OptimumScore;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.steiner.internal.algorithms.exact.ExactSolver;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.internal.BuiltInStudy;

/**
 * The {@code centers} study (Thaler and Ravishankar, IV). It compares each algorithm's tree for a
 * random group with the tree about the best center.
 */
public final class CentersStudy extends BuiltInStudy<CenterAlgorithm, CentersRow> {
  static final Parameter<Routing> ROUTING =
      Parameter.choice("routing", "distances that nodes know", Routing.class).orElse("flat");
  static final Parameter<TreeHierarchy.Kind> HIERARCHY =
      Parameter.choice("hierarchy", "hierarchy of trees", TreeHierarchy.Kind.class).orElse("none");
  private static final Parameter<Boolean> OPTIMUM =
      Parameter.flag("optimum", "score each tree against the Steiner optimum");

  static final Parameter<Boolean> FAILOVER =
      Parameter.flag("failover", "fail the center, and split the network");
  static final Parameter<Boolean> SOURCE_TREES =
      Parameter.flag("source-trees", "compare delays with each source's own tree");

  private final Function<CenterAlgorithm, CenterFinder> finderOf;

  /** What the nodes' routing tables hold. */
  enum Routing {
    FLAT,
    HIERARCHICAL,
    MEASURED
  }

  /** Takes the function that gives an algorithm's internal form, which the contract hides. */
  public CentersStudy(Function<CenterAlgorithm, CenterFinder> finderOf) {
    super(
        "centers",
        "Center-based trees for a random group, against the best center's (Thaler and"
            + " Ravishankar).",
        CenterAlgorithm.class,
        List.of(
            "ocbt", "rsst", "mspt", "mct", "act", "dct", "tourney", "gct", "memmt", "memst", "hc-m",
            "hc-s"),
        List.of(
            GroupSize.MEMBERS,
            GroupSize.SOURCES,
            ROUTING,
            HIERARCHY,
            OPTIMUM,
            FAILOVER,
            SOURCE_TREES));
    this.finderOf = finderOf;
  }

  @Override
  public List<Column<CentersRow>> columns() {
    return List.of(
        Column.real("cost_ratio", "tree cost over the best center's", CentersRow::costRatio),
        Column.real("delay_ratio", "maximum delay over the best center's", CentersRow::delayRatio),
        Column.real("cost", "tree cost", row -> row.real(row.cost())),
        Column.real("max_delay", "maximum delay", row -> row.real(row.maxDelay())),
        OptimumScore.optimalityRatio("the Steiner optimum"),
        OptimumScore.optimal(),
        OptimumScore.boundRatio(),
        Column.integer("moves", "moves of the hill climb", CentersRow::moves),
        Column.integer(
            "messages", "end-to-end messages", row -> row.ofRound(r -> r.traffic().messages())),
        Column.integer(
            "transmissions",
            "messages, a multicast counted once",
            row -> row.ofRound(Placement.Round::transmissions)),
        Column.real(
            "formula_transmissions", "messages by the paper's formula", CentersRow::formula),
        Column.integer(
            "link_messages",
            "links crossed by messages",
            row -> row.ofRound(r -> r.traffic().linkMessages())),
        Column.real(
            "convergence_time",
            "convergence time",
            row -> row.ofRound(r -> row.real(r.traffic().convergenceTime()))),
        Column.real(
            "source_delay_ratio",
            "a source's maximum delay over its own tree's",
            row -> row.extras().sourceDelayRatio()),
        Column.integer(
            "probes", "distances measured", row -> row.ofProbes(MeasuredRoutes.Probes::count)),
        Column.integer(
            "probe_links",
            "links crossed by probes",
            row -> row.ofProbes(MeasuredRoutes.Probes::links)),
        Column.real(
            "failover_kept",
            "share of the next center's tree that is in place",
            row -> row.ofFailures(CenterFailures::keptLinks)),
        Column.real(
            "failover_cost_ratio",
            "next center's tree cost over the best center's",
            row -> row.ofFailures(CenterFailures::costRatio)),
        Column.real(
            "stranded",
            "share of members without a center in a partition",
            row -> row.ofFailures(CenterFailures::stranded)),
        Column.text("center", "the center's id", CentersRow::center),
        Column.text("center_list", "ids of the best centers, in order", CentersRow::centerList),
        Column.<CentersRow>integer(
                "members", "members", row -> row.problem().group().members().length)
            .detail(),
        Column.<CentersRow>integer(
                "sources", "sources", row -> row.problem().group().sources().length)
            .detail());
  }

  @Override
  public Point<CentersRow> configure(Settings settings, List<Entrant<CenterAlgorithm>> entrants) {
    return new CentersPoint(
        settings,
        entrants.stream()
            .map(e -> new Entrant<>(e.variant(), finderOf.apply(e.algorithm())))
            .toList(),
        settings.get(OPTIMUM) ? Optional.of(ExactSolver.REFERENCE) : Optional.empty());
  }
}
