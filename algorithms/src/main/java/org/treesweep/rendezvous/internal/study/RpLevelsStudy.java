package org.treesweep.rendezvous.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.treesweep.graph.Shape;
import org.treesweep.rendezvous.RpProblem;
import org.treesweep.rendezvous.RpSelector;
import org.treesweep.rendezvous.internal.algorithms.RpInstance;
import org.treesweep.settings.Settings;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.Rows;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.BuiltInStudy;

/**
 * The {@code rp-levels} study (Font and Mlynek, Table I), which has a row for each priority level,
 * with its nodes.
 */
public final class RpLevelsStudy extends BuiltInStudy<RpSelector, RpLevelsStudy.Row> {
  private final Function<RpProblem, RpInstance> instanceOf;

  /** One level of one selector. */
  record Row(RpTrial trial, int[][] levels, int level) {
    int[] nodes() {
      return levels[level];
    }
  }

  /** Takes the function that gives a problem's internal side, which the contract hides. */
  public RpLevelsStudy(Function<RpProblem, RpInstance> instanceOf) {
    super(
        "rp-levels",
        "The priority levels of candidate rendezvous points, a row for each (Font and Mlynek).",
        RpSelector.class,
        List.of("font-mlynek"),
        RpSettings.parametersWith());
    this.instanceOf = instanceOf;
  }

  @Override
  public List<Column<Row>> columns() {
    return List.of(
        Column.<Row>integer("level", "level (0 is the best)", Row::level).key(),
        Column.integer("routers", "routers in the level", row -> row.nodes().length),
        Column.integer(
            "eccentricity",
            "largest eccentricity in the level (hops)",
            row -> row.trial.eccentricities().largest(row.nodes())),
        Column.flag(
            "bound",
            "eccentricity bound (3) holds for the level",
            row -> row.trial.eccentricities().withinBound(row.nodes())),
        Column.integer(
            "leaves",
            "routers with one link",
            row ->
                Arrays.stream(row.nodes())
                    .filter(node -> row.trial.topology().degree(node) == 1)
                    .count()),
        Column.<Row>integer(
                "paper_priority",
                "the paper's priority (0 is the worst)",
                row -> row.levels.length - 1 - row.level)
            .detail(),
        Column.text("ids", "the routers' ids", row -> row.trial.ids(row.nodes())));
  }

  @Override
  public Point<Row> configure(Settings given, List<Entrant<RpSelector>> entrants) {
    RpSettings settings = RpSettings.of(given, instanceOf);
    return new PointOnDelays<>() {

      @Override
      public void check(Shape shape) {
        settings.check(shape.nodes());
      }

      @Override
      public void run(Trial trial, Rows<Row> rows) {
        RpTrial posed = settings.pose(trial);
        for (Entrant<RpSelector> entrant : entrants) {
          int[][] levels = posed.levels(entrant);
          for (int level = 0; level < levels.length; level++) {
            rows.add(entrant.variant(), new Row(posed, levels, level));
          }
        }
      }
    };
  }
}
