package org.treesweep.rendezvous.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.centers.GroupSize;
import org.treesweep.rendezvous.LinkLoads;
import org.treesweep.rendezvous.PimHash;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.rendezvous.RpSelector;
import org.treesweep.rendezvous.internal.algorithms.Elimination;
import org.treesweep.rendezvous.internal.algorithms.ExactSubsetSearch;
import org.treesweep.rendezvous.internal.algorithms.FontMlynek;
import org.treesweep.rendezvous.internal.algorithms.RpInstance;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.internal.BuiltInStudy;

/**
 * The {@code rp-sets} study. It compares the RP set of Font and Mlynek's method with simpler
 * choices, both by the paper's model of link loads and under the traffic of random groups.
 */
public final class RpSetsStudy extends BuiltInStudy<RpSelector, RpSetsStudy.Row> {
  private static final Parameter<Integer> GROUPS =
      Parameter.integer("groups", "groups in the traffic test", 0, 1_000_000).orElse("500");
  private static final Parameter<GroupTraffic.Addresses> ADDRESSES =
      Parameter.choice("addresses", "routers' addresses", GroupTraffic.Addresses.class)
          .orElse("consecutive");

  private final Function<RpProblem, RpInstance> instanceOf;

  /**
   * The measures of one selector's levels.
   *
   * @param failed the traffic once the top level's best RP has withdrawn
   */
  record Measures(
      int[][] levels,
      LinkLoads loads,
      BigDecimal score,
      GroupTraffic.@Nullable Result traffic,
      GroupTraffic.@Nullable Result failed,
      @Nullable Integer longestRun) {}

  /**
   * One selector on one trial.
   *
   * @param reference the measures of the paper's method
   */
  record Row(RpTrial trial, Measures own, Measures reference, RpSelector selector) {
    int[] top() {
      return own.levels[0];
    }

    /** The largest eccentricity of an RP. */
    int eccentricity() {
      return trial.eccentricities().largest(top());
    }

    RpProblem problem() {
      return trial.problem();
    }
  }

  /**
   * The traffic is measured twice: with all RPs up, and with the best one down. Each has columns
   * with its own prefix.
   */
  private record Scenario(
      String prefix, String remark, Function<Measures, GroupTraffic.@Nullable Result> traffic) {
    Column<Row> column(
        String name, String help, BiFunction<Row, GroupTraffic.Result, @Nullable Double> metric) {
      return Column.real(
          prefix + name,
          help + remark,
          row -> {
            GroupTraffic.Result result = traffic.apply(row.own);
            return result == null ? null : metric.apply(row, result);
          });
    }
  }

  /** Takes the function that gives a problem's internal side, which the contract hides. */
  public RpSetsStudy(Function<RpProblem, RpInstance> instanceOf) {
    super(
        "rp-sets",
        "Sets of rendezvous points, by their link loads and under traffic (Font and Mlynek).",
        RpSelector.class,
        List.of("font-mlynek", "highest-degree", "least-distance", "least-eccentricity", "random"),
        RpSettings.parametersWith(
            GROUPS,
            GroupSize.MEMBERS,
            GroupSize.SOURCES,
            PimHash.MASK_LENGTH,
            ADDRESSES,
            UnevenGroups.RATE_SKEW,
            UnevenGroups.MEMBER_SKEW));
    this.instanceOf = instanceOf;
  }

  @Override
  public List<Column<Row>> columns() {
    List<Column<Row>> columns = new ArrayList<>(setColumns());
    columns.addAll(methodColumns());
    columns.addAll(trafficColumns(new Scenario("", "", Measures::traffic)));
    columns.addAll(trafficColumns(new Scenario("failed_", ", best RP down", Measures::failed)));
    columns.add(
        Column.integer(
            "longest_run", "most consecutive groups on one RP", row -> row.own.longestRun));
    return columns;
  }

  @Override
  public Point<Row> configure(Settings settings, List<Entrant<RpSelector>> entrants) {
    return new RpSetsPoint(
        RpSettings.of(settings, instanceOf),
        settings.get(GROUPS),
        GroupSize.of(settings),
        UnevenGroups.of(settings),
        new PimHash(settings.get(PimHash.MASK_LENGTH)),
        settings.get(ADDRESSES),
        entrants);
  }

  private static List<Column<Row>> setColumns() {
    return List.of(
        Column.real("peak_load", "peak link load", row -> row.own.loads.peak()),
        Column.real(
            "peak_ratio",
            "peak link load over font-mlynek's",
            row -> Column.ratio(row.own.loads.peak(), row.reference.loads.peak())),
        Column.real("mean_load", "mean link load", row -> row.own.loads.mean()),
        Column.real("score", "score (sum of powers of the loads)", row -> asDouble(row.own.score)),
        Column.real("score_ratio", "score over font-mlynek's", RpSetsStudy::scoreRatio),
        Column.integer("rps", "RPs in the top level", row -> row.top().length),
        Column.integer("eccentricity", "largest eccentricity of an RP (hops)", Row::eccentricity),
        Column.flag(
            "all_centers",
            "every RP is a center of the graph",
            row -> row.eccentricity() == row.trial.eccentricities().radius()),
        Column.flag(
            "bound_top",
            "eccentricity bound (3) holds for the top level",
            row -> row.trial.eccentricities().withinBound(row.top())),
        Column.flag(
            "bound_two_levels",
            "eccentricity bound (3) holds for two levels",
            row ->
                Arrays.stream(row.own.levels)
                    .limit(2)
                    .allMatch(row.trial.eccentricities()::withinBound)),
        Column.text("rp_ids", "the RPs' ids", row -> row.trial.ids(row.top())));
  }

  private static List<Column<Row>> methodColumns() {
    return List.of(
        Column.integer("levels", "priority levels", ofMethod(row -> row.own.levels.length)),
        Column.real(
            "finalist_share",
            "share of the candidates in the final search",
            ofMethod(
                row ->
                    (double) row.problem().priorities().finalists()
                        / row.problem().matrix().candidates().length)),
        Column.flag(
            "optimal", "the top level is the best of all sets", ofMethod(RpSetsStudy::isOptimal)),
        Column.flag(
            "same_levels",
            "exponents 2, 3 and 4 give the same levels",
            ofMethod(row -> exponentsAgree(row, levels -> levels))),
        Column.flag(
            "same_top",
            "exponents 2, 3 and 4 give the same top level",
            ofMethod(row -> exponentsAgree(row, levels -> levels.get(0)))),
        Column.text(
            "search",
            "whether the final search was exact or local",
            ofMethod(row -> Parameter.spelling(row.problem().priorities().search()))),
        Column.<Row>integer(
                "local_neighbourhoods",
                "neighbourhoods searched locally",
                ofMethod(row -> row.problem().priorities().localNeighbourhoods()))
            .detail());
  }

  private static List<Column<Row>> trafficColumns(Scenario scenario) {
    return List.of(
        scenario.column(
            "traffic_peak", "peak link load per packet sent", (row, result) -> result.peakLoad()),
        scenario.column(
            "traffic_ratio",
            "peak traffic over font-mlynek's",
            (row, result) ->
                Column.ratio(
                    result.peakLoad(),
                    Objects.requireNonNull(scenario.traffic.apply(row.reference)).peakLoad())),
        scenario.column(
            "traffic_mean", "mean link load per packet sent", (row, result) -> result.meanLoad()),
        scenario.column(
            "avg_delay",
            "average delay",
            (row, result) -> row.trial.topology().real(result.delays().average())),
        scenario.column(
            "max_delay",
            "maximum delay",
            (row, result) -> row.trial.topology().real((double) result.delays().max())),
        scenario.column(
            "stretch",
            "maximum delay over the diameter",
            (row, result) ->
                Column.ratio(
                    (double) result.delays().max(), (double) farthest(row.problem()).getMax())),
        scenario.column(
            "radius_stretch",
            "maximum delay over the radius",
            (row, result) ->
                Column.ratio(
                    (double) result.delays().max(), (double) farthest(row.problem()).getMin())),
        scenario.column(
            "imbalance",
            "busiest RP's groups over an even share",
            (row, result) -> result.imbalance()));
  }

  private static <T> Function<Row, @Nullable T> ofMethod(Function<Row, @Nullable T> value) {
    return row -> row.selector instanceof FontMlynek ? value.apply(row) : null;
  }

  private static @Nullable Boolean isOptimal(Row row) {
    if (!ExactSubsetSearch.isFeasible(row.problem().matrix().candidates().length)) {
      return null;
    }
    BitSet best = new Elimination(row.trial.instance(), row.problem().exponent()).bestSubset();
    return Arrays.equals(best.stream().toArray(), row.top());
  }

  private static boolean exponentsAgree(Row row, Function<List<BitSet>, ?> part) {
    IntFunction<?> under = n -> part.apply(row.trial.instance().eliminate(n).levels());
    return IntStream.of(3, 4).allMatch(n -> under.apply(2).equals(under.apply(n)));
  }

  /**
   * Each node's distance to its farthest: the least is the radius, and the greatest the diameter.
   */
  private static LongSummaryStatistics farthest(RpProblem problem) {
    return IntStream.range(0, problem.topology().nodes())
        .mapToLong(problem.routes().distances()::farthest)
        .summaryStatistics();
  }

  private static @Nullable Double scoreRatio(Row row) {
    return row.reference.score.signum() == 0
        ? Column.ratio(row.own.score.signum(), 0)
        : asDouble(row.own.score.divide(row.reference.score, MathContext.DECIMAL64));
  }

  /** Null where a high exponent takes the value out of a double's range. */
  private static @Nullable Double asDouble(BigDecimal value) {
    double real = value.doubleValue();
    return value.signum() == 0 || (real >= Double.MIN_NORMAL && Double.isFinite(real))
        ? real
        : null;
  }
}
