package org.treesweep.jobs.sweep.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.plan.Variant;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.study.Rows;
import org.treesweep.study.Study;
import org.treesweep.study.Trial;
import org.treesweep.tree.Outcome;

/** Runs the trials of one point on one source, and writes their rows. */
final class StudyWriter<R> implements Rows<R> {
  private static final Schema TREES =
      Schema.of(
          "trees",
          "trial integer, topology_id text, algorithm text, variant text, point_id text, tree"
              + " integer, source integer, target integer, center integer");
  private static final Schema GROUPS =
      Schema.of(
          "groups", "trial integer, topology_id text, point_id text, node integer, role text");

  private final Job.Run job;
  private final Study.Point<R> point;
  private final StudyTable<R> table;
  private final RowSink output;
  private final @Nullable Object[] ofPoint;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, Integer> treesOfTrial = new HashMap<>();
  private @Nullable Consumer<@Nullable Object[]> rows;
  private @Nullable TrialTopology subject;
  private int trial;

  /** An algorithm's row, in which the values that do not change are set already. */
  private record Entry(@Nullable Object[] row, String label, boolean isWanted) {}

  StudyWriter(Job.Run job, Source source, Study<?, R> study, Plugins plugins, RowSink output) {
    this.job = job;
    this.output = output;
    point = plugins.configure(study, job.settings(), job.variants());
    table = new StudyTable<>(study, plugins);
    ofPoint = table.template(job, source);
  }

  Job.Run job() {
    return job;
  }

  void run(TrialTopology on, int number, Trial given) {
    subject = on;
    trial = number;
    treesOfTrial.clear();
    point.run(given, this);
    if (job.hasTrees() && job.hasOwnRows()) {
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
    Entry entry = entries.get(variant);
    if (entry == null) {
      Optional<Variant> known =
          job.variants().stream().filter(each -> each.spelling().equals(variant)).findFirst();
      entry =
          new Entry(
              table.template(ofPoint, variant, known),
              known.map(Variant::label).orElse(variant),
              known.isPresent() || job.hasOwnRows());
      entries.put(variant, entry);
    }
    if (!entry.isWanted()) {
      return;
    }
    TrialTopology on = Objects.requireNonNull(subject);
    entry.row()[StudyTable.TRIAL] = trial;
    entry.row()[StudyTable.TOPOLOGY_ID] = on.id();
    table.fill(entry.row(), values);
    if (rows == null) {
      rows = output.table(table.schema(), job.experiment());
    }
    rows.accept(entry.row());
    if (job.hasTrees() && tree != null) {
      writeTree(on, entry.label(), variant, tree.get());
    }
  }

  private void writeTree(TrialTopology on, String label, String variant, Outcome outcome) {
    Topology topology = Objects.requireNonNull(on.topology());
    int number = treesOfTrial.merge(variant, 1, Integer::sum) - 1;
    Integer center =
        outcome.center().isPresent() ? Integer.valueOf(outcome.center().getAsInt()) : null;
    for (int link : outcome.links()) {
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
                topology.low(link),
                topology.high(link),
                center
              });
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
