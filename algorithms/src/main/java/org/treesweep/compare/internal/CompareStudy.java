package org.treesweep.compare.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treesweep.delivery.DeliveryProblem;
import org.treesweep.delivery.internal.CrossedLinks;
import org.treesweep.delivery.internal.OptimumScore;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.BuiltInStudy;
import org.treesweep.study.internal.ComparesAll;
import org.treesweep.tree.Outcome;
import org.treesweep.tree.TreeBuilder;

/**
 * The {@code compare} study: algorithms of any families serve the same group, and one scorer
 * measures them.
 */
public final class CompareStudy extends BuiltInStudy<TreeBuilder, CompareStudy.Row>
    implements ComparesAll {
  public static final Parameter<Boolean> OPTIMUM =
      Parameter.flag("optimum", "score each delivery against the optimum");

  /**
   * One algorithm's answer.
   *
   * @param problem the trial's problem, without a bound if no tree can keep it
   * @param measured null if the algorithm has no delivery
   */
  record Row(
      Groups.Drawn group,
      DeliveryProblem problem,
      Optional<Outcome.Bound> bound,
      @Nullable Measured measured)
      implements OptimumScore {
    @Override
    public @Nullable Long cost() {
      return measured == null || measured.comparable().isEmpty()
          ? null
          : measured.score().totalCost();
    }

    <T> @Nullable T of(Function<Measured, @Nullable T> measure) {
      return measured == null ? null : measure.apply(measured);
    }

    @Nullable CrossedLinks tree() {
      return of(it -> new CrossedLinks(it.delivery(), it.score()));
    }

    double real(double weight) {
      return problem.topology().real(weight);
    }
  }

  CompareStudy() {
    super(
        "compare",
        "Algorithms of any families on the same groups, measured by one yardstick.",
        TreeBuilder.class,
        List.of("spt", "rp-tree", "hc-m", "sopt", "r-dga", "sph"),
        Comparison.parametersWith(OPTIMUM));
  }

  @Override
  public List<Column<Row>> columns() {
    return List.of(
        Column.real(
            "cost",
            "tree cost per packet",
            row -> row.of(it -> it.perSource(it.score().totalCost()))),
        Column.real(
            "avg_delay",
            "average delay",
            row -> row.of(it -> row.real(it.score().delays().average()))),
        Column.real(
            "max_delay",
            "maximum delay",
            row -> row.of(it -> row.real((double) it.score().delays().max()))),
        Column.real(
            "avg_stretch",
            "average stretch (delay / least delay)",
            row -> row.of(it -> it.score().avgStretch())),
        Column.real(
            "max_stretch",
            "maximum stretch (delay / least delay)",
            row -> row.of(it -> it.score().maxStretch())),
        Column.integer("links", "links in use", row -> row.of(it -> it.score().links())),
        Column.integer(
            "peak_load",
            "most packets on one link, one way",
            row -> row.of(it -> it.score().peakLoad())),
        Column.integer("state", "nodes with state", row -> row.of(it -> it.score().state())),
        OptimumScore.optimalityRatio("the optimum"),
        OptimumScore.optimal(),
        OptimumScore.boundRatio(),
        Column.real(
            "lower_bound",
            "lower bound on the optimum",
            row ->
                row.bound()
                    .map(bound -> row.real((double) bound.lower() / row.problem().sources().length))
                    .orElse(null)),
        Column.flag("delivered", "share of groups that are served", row -> row.measured() != null),
        Column.flag(
            "keeps_bound",
            "share of deliveries within the bound",
            row -> row.of(Measured::keepsBound)),
        Column.<Row>real(
                "delay_bound",
                "bound on delay",
                row ->
                    row.problem().bound().isEmpty()
                        ? null
                        : row.real((double) row.problem().bound().getAsLong()))
            .detail(),
        Column.<Row>integer("members", "members at the start", row -> row.group().members())
            .detail(),
        Column.<Row>integer("sources", "sources", row -> row.problem().sources().length).detail(),
        Column.<Row>integer(
                "receivers", "receivers at the end", row -> row.problem().receivers().length)
            .detail(),
        Column.text("group", "name of the group", row -> row.group().name()),
        Column.text(
            "center",
            "id of the center",
            row ->
                row.of(
                    it ->
                        it.delivery().center().isEmpty()
                            ? null
                            : it.topology().id(it.delivery().center().getAsInt()))));
  }

  @Override
  public List<String> chartedMetrics(Settings settings) {
    List<String> metrics =
        new ArrayList<>(
            List.of(
                "cost",
                "avg_delay",
                "max_delay",
                "avg_stretch",
                "max_stretch",
                "links",
                "peak_load",
                "state"));
    if (settings.get(OPTIMUM)) {
      metrics.addAll(List.of("optimality_ratio", "bound_ratio"));
    }
    if (Demands.of(settings).hasBound()) {
      metrics.addAll(List.of("delivered", "keeps_bound"));
    }
    return metrics;
  }

  @Override
  public List<String> mainMetrics() {
    return List.of("cost", "avg_delay", "max_delay");
  }

  @Override
  public Point<Row> configure(Settings settings, List<Entrant<TreeBuilder>> entrants) {
    boolean seeksOptimum = settings.get(OPTIMUM);
    return Comparison.of(settings, entrants)
        .<Row>point(
            (comparison, trial, rows) ->
                rows(comparison, seeksOptimum, trial)
                    .forEach((contender, row) -> rows.add(contender.variant(), row, row.tree())));
  }

  /** Each contender's row of a trial, in their order. */
  static Map<Contender, Row> rows(Comparison comparison, boolean seeksOptimum, Trial trial) {
    Map<Contender, Row> rows = new LinkedHashMap<>();
    Groups.Drawn group = comparison.groups().of(trial);
    DeliveryProblem problem =
        comparison.demands().tryPose(trial.network(), group.request()).orElse(null);
    if (problem == null) {
      Row none =
          new Row(
              group,
              comparison.demands().unbounded(trial.network(), group.request()),
              Optional.empty(),
              null);
      comparison.contenders().forEach(contender -> rows.put(contender, none));
      return rows;
    }
    Map<Contender, Answer> answers = new HashMap<>();
    for (Contender contender : comparison.contenders()) {
      contender.tryAnswer(problem).ifPresent(answer -> answers.put(contender, answer));
    }
    Optional<Outcome.Bound> optimum =
        seeksOptimum ? Optional.of(Optima.of(problem, answers)) : Optional.empty();
    for (Contender contender : comparison.contenders()) {
      Answer answer = answers.get(contender);
      Measured measured = answer == null ? null : Measured.of(problem, answer, optimum);
      rows.put(contender, new Row(group, problem, optimum, measured));
    }
    return rows;
  }
}
