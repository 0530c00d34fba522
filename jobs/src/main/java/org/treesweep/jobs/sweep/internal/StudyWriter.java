package org.treesweep.jobs.sweep.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treesweep.delivery.internal.CrossedLinks;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Extra;
import org.treesweep.jobs.plan.Variant;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Choice;
import org.treesweep.study.Column;
import org.treesweep.study.Rows;
import org.treesweep.study.Study;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.LoadedLinks;
import org.treesweep.study.internal.SeesDirections;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Outcome;

/**
 * Runs a study at one point, and turns what the study adds into whole rows of its table, with the
 * trial, the algorithm and all parameters.
 */
final class StudyWriter<R> implements Rows<R> {
  private static final Schema TREES =
      Schema.of(
          "trees",
          "trial integer, topology_id text, algorithm text, variant text, point_id text, tree"
              + " integer, source integer, target integer, center integer");
  private static final Schema GROUPS =
      Schema.of(
          "groups", "trial integer, topology_id text, point_id text, node integer, role text");

  private static final Schema LOADS =
      Schema.of(
          "loads",
          "trial integer, topology_id text, algorithm text, variant text, point_id text, source"
              + " integer, target integer, load real, capacity real, utilization real");
  private static final int TRIAL = 0;
  private static final int TOPOLOGY_ID = 1;

  private final TrialJob.RunStudy job;
  private final Study.Point<R> point;
  private final boolean seesDirections;
  private final ColumnLayout layout;
  private final RowSink output;

  /** The study's own columns, and where each of them goes in a row. */
  private final List<Column<R>> columns;

  private final int[] places;

  /** A row with the values that all rows of the point share. */
  private final @Nullable Object[] ofPoint;

  /** By variant, its row. Only the values that change from trial to trial are set again. */
  private final Map<String, Template> templates = new HashMap<>();

  private final Map<String, Integer> treesOfTrial = new HashMap<>();
  private @Nullable Consumer<@Nullable Object[]> rows;
  private @Nullable TrialTopology current;

  /** Boxed once, so that the file sees at a glance that it has not changed. */
  private Integer trial = 0;

  private record Template(@Nullable Object[] row, String label) {}

  StudyWriter(TrialJob.RunStudy job, Source source, Study<?, R> study, WriterContext context) {
    this.job = job;
    output = context.output;
    point = job.configure(study, context.plugins, context.programs);
    seesDirections = study instanceof SeesDirections;
    layout = context.layout(Experiment.tableOf(study));
    columns = study.columns();
    places = columns.stream().mapToInt(column -> layout.index(column.name())).toArray();
    ofPoint = layout.newRow(source, context.plugins);
    ofPoint[layout.index("point_id")] = job.point();
    layout.set(ofPoint, ColumnLayout.Owner.STUDY, study.parameters(), job.settings());
    if (!(source instanceof Source.None)) {
      ofPoint[layout.index("nodes")] = source.shape().nodes();
    }

    for (Variant variant : job.variants()) {
      Template template = template(variant.spelling(), variant.label());
      if (job.programs().find(variant.spelling()).isEmpty()) {
        Choice<? extends Algorithm<?>> choice = context.plugins.choose(study, variant);
        layout.set(
            template.row(),
            ColumnLayout.Owner.ALGORITHM,
            choice.plugin().parameters(),
            choice.settings());
      }
    }
  }

  TrialJob.RunStudy job() {
    return job;
  }

  void run(TrialTopology on, int number, Trial given) {
    if (!seesDirections && on.topology() != null && !on.topology().isSymmetric()) {
      throw new BadInputException(
          "the topology's links differ by direction, and this study takes every link to be the same"
              + " both ways. Use study = compare.");
    }
    current = on;
    trial = number;
    treesOfTrial.clear();
    point.run(given, this);
    if (job.extras().contains(Extra.TREES) && job.hasOwnRows()) {
      point
          .request(given)
          .ifPresent(
              request -> {
                writeGroup(on, request.sources(), "source");
                writeGroup(on, request.members(), "member");
              });
    }
  }

  @Override
  public void add(String variant, R values, @Nullable Supplier<Outcome> tree) {
    Template template = templates.get(variant);
    if (template == null) {
      // A row of no entrant is that of a reference of the study's own.
      if (!job.hasOwnRows()) {
        return;
      }
      template = template(variant, variant);
    }
    TrialTopology on = Objects.requireNonNull(current);
    @Nullable Object[] row = template.row();
    row[TRIAL] = trial;
    row[TOPOLOGY_ID] = on.id();
    for (int i = 0; i < places.length; i++) {
      row[places[i]] = columns.get(i).value().apply(values);
    }
    if (rows == null) {
      rows = output.table(layout.schema(), job.experiment());
    }
    rows.accept(row);
    if (job.extras().contains(Extra.TREES) && tree != null) {
      writeTree(on, template.label(), variant, tree);
    }
    if (job.extras().contains(Extra.LOADS) && values instanceof LoadedLinks loads) {
      writeLoads(on, template.label(), variant, loads);
    }
  }

  private Template template(String variant, String label) {
    Template template = new Template(ofPoint.clone(), label);
    template.row()[layout.index("algorithm")] = label;
    template.row()[layout.index("variant")] = variant;
    templates.put(variant, template);
    return template;
  }

  /**
   * A delivery has a row for each direction in which it crosses a link. A tree has one for each
   * link.
   */
  private void writeTree(TrialTopology on, String label, String variant, Supplier<Outcome> tree) {
    Topology topology = Objects.requireNonNull(on.topology());
    Outcome outcome = tree.get();
    int number = treesOfTrial.merge(variant, 1, Integer::sum) - 1;
    Integer center =
        outcome.center().isPresent() ? Integer.valueOf(outcome.center().getAsInt()) : null;
    int[] directions =
        tree instanceof CrossedLinks crossed
            ? crossed.directions()
            : Arrays.stream(outcome.links()).map(link -> 2 * link).toArray();
    for (int direction : directions) {
      int from = topology.tail(direction);
      output
          .table(TREES, job.experiment())
          .accept(
              new @Nullable Object[] {
                trial,
                on.id(),
                label,
                variant,
                job.point(),
                number,
                from,
                topology.tail(direction ^ 1),
                center
              });
    }
  }

  private void writeLoads(TrialTopology on, String label, String variant, LoadedLinks loads) {
    Topology topology = Objects.requireNonNull(on.topology());
    for (int way = 0; way < 2 * topology.links(); way++) {
      if (topology.delayFrom(way / 2, topology.tail(way)) != Topology.NO_WAY) {
        output
            .table(LOADS, job.experiment())
            .accept(
                new @Nullable Object[] {
                  trial,
                  on.id(),
                  label,
                  variant,
                  job.point(),
                  topology.tail(way),
                  topology.tail(way ^ 1),
                  loads.load(way),
                  loads.capacity(way),
                  loads.load(way) / loads.capacity(way)
                });
      }
    }
  }

  private void writeGroup(TrialTopology on, int[] nodes, String role) {
    for (int node : nodes) {
      output
          .table(GROUPS, job.experiment())
          .accept(new @Nullable Object[] {trial, on.id(), job.point(), node, role});
    }
  }
}
