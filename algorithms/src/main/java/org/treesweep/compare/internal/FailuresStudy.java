package org.treesweep.compare.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.delivery.DeliveryProblem;
import org.treesweep.graph.Shape;
import org.treesweep.random.Draws;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.Column;
import org.treesweep.study.Entrant;
import org.treesweep.study.Rows;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.BuiltInStudy;
import org.treesweep.study.internal.ComparesAll;
import org.treesweep.tree.TreeBuilder;

/**
 * The {@code failures} study: each link or node fails in turn, and every algorithm repairs its
 * delivery. A row has the columns of {@code compare}, for the delivery before any failure, too.
 */
final class FailuresStudy extends BuiltInStudy<TreeBuilder, FailuresStudy.Row>
    implements ComparesAll {
  private static final Parameter<Victim> FAIL =
      Parameter.choice("fail", "what fails", Victim.class).orElse("links");
  private static final Parameter<Integer> SAMPLE =
      Parameter.integer("sample", "failures drawn, if not all", 1, Integer.MAX_VALUE);

  private enum Victim {
    LINKS,
    NODES
  }

  /** One algorithm's damage, summed over a trial's failures. */
  static final class Row {
    private final CompareStudy.Row before;
    private final @Nullable Recovery recovery;
    private int failures;
    private int repairs;
    private double cut;
    private double unreachable;
    private double changedLinks;
    private double repairCost;
    private @Nullable Failure worst;
    private Damage worstDamage = new Damage(-1, 0, null);

    private Row(Contender contender, CompareStudy.Row before) {
      this.before = before;
      recovery = before.of(measured -> new Recovery(contender, measured));
    }

    private void add(Remains remains) {
      if (recovery == null) {
        return;
      }
      Damage damage = recovery.after(remains);
      failures++;
      cut += damage.cut();
      unreachable += damage.unreachable();
      Damage.Repair repair = damage.repair();
      if (repair != null) {
        repairs++;
        changedLinks += repair.changedLinks();
        repairCost += (double) repair.totalCost();
      }
      if (Damage.WORSE.compare(damage, worstDamage) > 0) {
        worst = remains.failure();
        worstDamage = damage;
      }
    }

    private static @Nullable Double mean(double sum, int count) {
      return count == 0 ? null : sum / count;
    }
  }

  FailuresStudy() {
    super(
        "failures",
        "Who loses the stream when one link or node fails, and what the repair costs.",
        TreeBuilder.class,
        List.of("spt", "rp-tree", "r-dga", "sph", "redundant"),
        Comparison.parametersWith(CompareStudy.OPTIMUM, FAIL, SAMPLE));
  }

  @Override
  public List<Column<Row>> columns() {
    List<Column<Row>> columns =
        new ArrayList<>(
            List.of(
                Column.real(
                    "mean_cut",
                    "receivers cut by a failure",
                    row -> Row.mean(row.cut, row.failures)),
                Column.integer(
                    "max_cut",
                    "receivers cut by the worst failure",
                    row -> row.failures == 0 ? null : row.worstDamage.cut()),
                Column.real(
                    "mean_unreachable",
                    "receivers left unreachable",
                    row -> Row.mean(row.unreachable, row.failures)),
                Column.real(
                    "mean_changed_links",
                    "links changed by a repair",
                    row -> Row.mean(row.changedLinks, row.repairs)),
                Column.real(
                    "mean_repair_cost",
                    "tree cost per packet after a repair",
                    row ->
                        Row.mean(
                            row.before.real(row.repairCost) / row.before.problem().sources().length,
                            row.repairs)),
                Column.real(
                    "repaired",
                    "share of the failures that are repaired",
                    row -> Row.mean(row.repairs, row.failures)),
                Column.<Row>integer("failures", "failures tried", row -> row.failures).detail(),
                Column.text(
                    "worst_failure",
                    "the failure that cuts most",
                    row ->
                        row.worst == null
                            ? null
                            : row.worst.name(row.before.problem().topology()))));
    for (Column<CompareStudy.Row> column : new CompareStudy().columns()) {
      columns.add(
          new Column<>(
              column.name(),
              column.help(),
              column.type(),
              column.role(),
              row -> column.value().apply(row.before)));
    }
    return columns;
  }

  @Override
  public List<String> chartedMetrics(Settings settings) {
    return List.of(
        "mean_cut",
        "max_cut",
        "mean_unreachable",
        "mean_changed_links",
        "mean_repair_cost",
        "cost");
  }

  @Override
  public List<String> mainMetrics() {
    return List.of("mean_cut", "cost", "mean_changed_links");
  }

  @Override
  public Point<Row> configure(Settings settings, List<Entrant<TreeBuilder>> entrants) {
    return Comparison.of(settings, entrants)
        .point(
            new Outages(
                settings.get(FAIL), settings.find(SAMPLE), settings.get(CompareStudy.OPTIMUM)));
  }

  private record Outages(Victim victim, Optional<Integer> sample, boolean seeksOptimum)
      implements Comparison.Trials<Row> {
    @Override
    public boolean isRandom() {
      return sample.isPresent();
    }

    @Override
    public List<String> notices(Comparison comparison, Shape shape) {
      return sample.orElse(0) > (victim == Victim.LINKS ? shape.links() : shape.nodes() - 1)
          ? List.of(
              "sample = "
                  + sample.orElseThrow()
                  + " is more than can fail, so each failure is tried once.")
          : List.of();
    }

    @Override
    public void run(Comparison comparison, Trial trial, Rows<Row> rows) {
      Map<Contender, Row> all = new LinkedHashMap<>();
      CompareStudy.rows(comparison, seeksOptimum, trial)
          .forEach((contender, before) -> all.put(contender, new Row(contender, before)));
      DeliveryProblem problem = all.values().iterator().next().before.problem();
      for (int part : parts(problem, trial)) {
        Remains remains =
            new Remains(
                problem, victim == Victim.LINKS ? Failure.ofLink(part) : Failure.ofNode(part));
        all.values().forEach(row -> row.add(remains));
      }
      all.forEach((contender, row) -> rows.add(contender.variant(), row, row.before.tree()));
    }

    /** The links, or the nodes that are no sources; or a sample of them. Ascending. */
    private int[] parts(DeliveryProblem problem, Trial trial) {
      Failure sources = new Failure(new int[0], problem.sources());
      int[] all =
          victim == Victim.LINKS
              ? IntStream.range(0, problem.topology().links()).toArray()
              : IntStream.range(0, problem.topology().nodes())
                  .filter(node -> !sources.takesNode(node))
                  .toArray();
      int size = Math.min(all.length, sample.orElse(all.length));
      return Arrays.stream(Draws.distinct(trial.seed("failures").random(), all.length, size))
          .map(i -> all[i])
          .sorted()
          .toArray();
    }
  }
}
