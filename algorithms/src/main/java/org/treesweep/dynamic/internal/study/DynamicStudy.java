package org.treesweep.dynamic.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.treesweep.dynamic.DynamicAlgorithm;
import org.treesweep.dynamic.internal.algorithms.GraftingAlgorithm;
import org.treesweep.graph.Shape;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Table;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.Rows;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.BuiltInStudy;
import org.treesweep.study.internal.Noticing;
import org.treesweep.tree.Request;

/**
 * The {@code dynamic} study (Cho and Breen, 3). The group's size takes a random walk, and the trees
 * are measured whenever it visits one of the chosen sizes.
 */
public final class DynamicStudy extends BuiltInStudy<DynamicAlgorithm, DynamicStudy.Row> {
  static final List<String> PAPERS_ALGORITHMS = List.of("cbt", "grd", "wgt", "sopt", "topt", "mdt");

  private static final Parameter<List<Integer>> SIZES =
      Parameter.integers("sizes", "group sizes that are measured", 1, Integer.MAX_VALUE)
          .orElse("10,20,40,80");
  private static final Parameter<Integer> EVENTS = GroupWalk.EVENTS.orElse("20000");
  private static final Parameter<Measure> MEASURE =
      Parameter.choice("measure", "visits to a size that count", Measure.class).orElse("every");

  private enum Measure {
    EVERY,
    LAST
  }

  /** One algorithm at one size. */
  record Row(int size, VisitMeans means) {}

  public DynamicStudy() {
    super(
        "dynamic",
        "Shared trees that are grafted and pruned as members come and go.",
        DynamicAlgorithm.class,
        PAPERS_ALGORITHMS,
        GroupWalk.Plan.parameters(SIZES, EVENTS, MEASURE));
  }

  @Override
  public List<Column<Row>> columns() {
    return VisitMeans.columns(
        Row::means,
        Column.integer("size", "group size", Row::size),
        Column.integer(
            "visits", "visits that the row is the mean of", row -> row.means().visits()));
  }

  @Override
  public Point<Row> configure(Settings settings, List<Entrant<DynamicAlgorithm>> entrants) {
    GroupWalk.Plan plan = GroupWalk.Plan.of(settings);
    int[] sizes = settings.get(SIZES).stream().mapToInt(size -> size).sorted().distinct().toArray();
    // The default sizes serve any walk: those beyond it are never reached, and so left out.
    plan.checkReaches(sizes[settings.has(SIZES) ? sizes.length - 1 : 0], SIZES);
    int events = settings.get(EVENTS);
    GroupWalk.Plan.checkLasts(events, sizes[0]);
    return new Comparison(plan, sizes, events, settings.get(MEASURE), entrants);
  }

  private record Comparison(
      GroupWalk.Plan plan,
      int[] sizes,
      int events,
      Measure measure,
      List<Entrant<DynamicAlgorithm>> entrants)
      implements Point<Row>, Noticing {
    @Override
    public List<String> notices(Shape shape) {
      List<String> notices = new ArrayList<>(plan.notices(shape));
      int most = Math.min(Math.min(plan.room(shape), plan.maxSize()), events);
      int[] beyond = Arrays.stream(sizes).filter(size -> size > most).toArray();
      if (beyond.length > 0) {
        String limit =
            most == plan.maxSize()
                ? "max-size"
                : most == events ? "the number of events" : "the number of nodes";
        notices.add(
            "The sizes "
                + Arrays.toString(beyond)
                + " have no rows, since "
                + limit
                + " keeps the group smaller.");
      }
      return notices;
    }

    @Override
    public Set<Table> tables() {
      return GraftingAlgorithm.tables(entrants.stream().map(Entrant::algorithm));
    }

    @Override
    public void check(Shape shape) {
      plan.checkFits(sizes[0], SIZES, shape);
    }

    @Override
    public void run(Trial trial, Rows<Row> rows) {
      if (measure == Measure.EVERY) {
        measureEveryVisit(trial, rows);
      } else {
        measureLastVisits(trial, rows);
      }
    }

    /**
     * There is a request only if a row stands for one tree, at one visit, and the sources are
     * static.
     */
    @Override
    public Optional<Request> request(Trial trial) {
      if (measure != Measure.LAST || sizes.length > 1 || plan.sources() == 0) {
        return Optional.empty();
      }
      return Optional.of(lastVisits(trial)[0])
          .filter(event -> event > 0)
          .map(event -> new GroupWalk(plan, trial, List.of()).request(event));
    }

    private void measureEveryVisit(Trial trial, Rows<Row> rows) {
      Topology topology = trial.network().topology();
      VisitMeans[][] means = new VisitMeans[sizes.length][entrants.size()];
      for (VisitMeans[] ofSize : means) {
        Arrays.setAll(ofSize, i -> new VisitMeans(topology, plan.sources()));
      }
      int[] indexOf = indexOfSize(topology);
      GroupWalk walk = new GroupWalk(plan, trial, entrants);
      for (int event = 0; event < events; event++) {
        walk.step();
        int index = indexOf[walk.size()];
        if (index >= 0 && walk.hasSource()) {
          for (int i = 0; i < means[index].length; i++) {
            means[index][i].add(walk.tree(i));
          }
        }
      }
      for (int index = 0; index < sizes.length; index++) {
        for (int i = 0; i < entrants.size() && means[index][i].visits() > 0; i++) {
          rows.add(entrants.get(i).variant(), new Row(sizes[index], means[index][i]));
        }
      }
    }

    private void measureLastVisits(Trial trial, Rows<Row> rows) {
      GroupWalk walk = new GroupWalk(plan, trial, entrants);
      int taken = 0;
      for (int visit : Arrays.stream(lastVisits(trial)).filter(e -> e > 0).sorted().toArray()) {
        for (; taken < visit; taken++) {
          walk.step();
        }
        for (int i = 0; i < entrants.size(); i++) {
          rows.add(
              entrants.get(i).variant(),
              new Row(walk.size(), walk.visit(i)),
              walk.tree(i)::outcome);
        }
      }
    }

    /** For each size, the number of events up to its last visit; 0 if there is none. */
    private int[] lastVisits(Trial trial) {
      int[] last = new int[sizes.length];
      int[] indexOf = indexOfSize(trial.network().topology());
      GroupWalk walk = new GroupWalk(plan, trial, List.of());
      for (int event = 0; event < events; event++) {
        walk.step();
        if (indexOf[walk.size()] >= 0 && walk.hasSource()) {
          last[indexOf[walk.size()]] = event + 1;
        }
      }
      return last;
    }

    /** For each group size, its index in {@link #sizes}, or a negative number. */
    private int[] indexOfSize(Topology topology) {
      return IntStream.rangeClosed(0, topology.nodes())
          .map(size -> Arrays.binarySearch(sizes, size))
          .toArray();
    }
  }
}
