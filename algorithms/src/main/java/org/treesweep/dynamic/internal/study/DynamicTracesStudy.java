package org.treesweep.dynamic.internal.study;

import java.util.List;
import java.util.Set;
import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.dynamic.internal.algorithms.GraftingAlgorithm;
import org.treesweep.graph.Shape;
import org.treesweep.routing.Table;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.Rows;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.BuiltInStudy;
import org.treesweep.study.internal.Noticing;

/**
 * The {@code dynamic-traces} study (Cho and Breen, 4.2). It samples the trees at one group size
 * through a long run.
 */
public final class DynamicTracesStudy
    extends BuiltInStudy<DynamicAlgorithm, DynamicTracesStudy.Sample> {
  private static final Parameter<Integer> SIZE =
      Parameter.integer("size", "group size", 1, Integer.MAX_VALUE).orElse("40");
  private static final Parameter<Integer> EVENTS = GroupWalk.EVENTS.orElse("200000");
  private static final Parameter<Integer> INTERVAL =
      Parameter.integer("interval", "events between samples", 1, Integer.MAX_VALUE).orElse("2000");

  /**
   * One algorithm's tree at the first visit within an interval.
   *
   * @param intervalEnd the interval's last event
   * @param event the event of the visit
   */
  record Sample(long intervalEnd, long event, VisitMeans means) {}

  public DynamicTracesStudy() {
    super(
        "dynamic-traces",
        "The trees of the dynamic study at one group size, sampled through a long run.",
        DynamicAlgorithm.class,
        DynamicStudy.PAPERS_ALGORITHMS,
        GroupWalk.Plan.parameters(SIZE, EVENTS, INTERVAL));
  }

  @Override
  public List<Column<Sample>> columns() {
    return VisitMeans.columns(
        Sample::means,
        Column.integer("event", "membership changes", Sample::intervalEnd),
        Column.integer("sampled_at", "event after which the tree was measured", Sample::event));
  }

  @Override
  public Point<Sample> configure(Settings settings, List<Entrant<DynamicAlgorithm>> entrants) {
    GroupWalk.Plan plan = GroupWalk.Plan.of(settings);
    int size = settings.get(SIZE);
    int events = settings.get(EVENTS);
    plan.checkReaches(size, SIZE);
    GroupWalk.Plan.checkLasts(events, size);
    return new Sampling(plan, size, events, settings.get(INTERVAL), entrants);
  }

  private record Sampling(
      GroupWalk.Plan plan,
      int size,
      int events,
      int interval,
      List<Entrant<DynamicAlgorithm>> entrants)
      implements Point<Sample>, Noticing {
    @Override
    public List<String> notices(Shape shape) {
      return plan.notices(shape);
    }

    @Override
    public Set<Table> tables() {
      return GraftingAlgorithm.tables(entrants.stream().map(Entrant::algorithm));
    }

    @Override
    public void check(Shape shape) {
      plan.checkFits(size, SIZE, shape);
    }

    @Override
    public void run(Trial trial, Rows<Sample> rows) {
      GroupWalk walk = new GroupWalk(plan, trial, entrants);
      long intervalEnd = 0;
      for (long event = 1; event <= events; event++) {
        walk.step();
        if (walk.size() == size && event > intervalEnd && walk.hasSource()) {
          intervalEnd = Math.min(events, (event + interval - 1) / interval * interval);
          for (int i = 0; i < entrants.size(); i++) {
            Sample sample = new Sample(intervalEnd, event, walk.visit(i));
            rows.add(entrants.get(i).variant(), sample, walk.tree(i)::outcome);
          }
        }
      }
    }
  }
}
