package org.treesweep.jobs.sweep.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.programs.internal.Programs;
import org.treesweep.jobs.results.Chunk;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.jobs.topologies.Sources;
import org.treesweep.jobs.topologies.internal.NodeResolver;
import org.treesweep.random.Seed;

/**
 * The list of all trials that a plan asks for, with how many of them a folder has already. Points
 * of any experiments that share their topologies are listed together.
 */
final class Agenda {
  private final long seed;
  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final Map<List<String>, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Experiment> experiments = new LinkedHashMap<>();

  /** By experiment, what a reader of its results must know of its input. */
  private final Map<String, List<String>> caveats = new TreeMap<>();

  /** A job on a source, with the trials wanted and the trials done of each of its parts. */
  private record Entry(Source source, TrialJob job, int trials, Map<String, Integer> done) {}

  /** Reads every file and checks every point against it, before any Spark job. */
  Agenda(
      long seed,
      List<Experiment> wanted,
      Sources finder,
      Programs programs,
      Consumer<String> notices) {
    this.seed = seed;
    Plugins plugins = new Plugins();
    NodeResolver resolver = new NodeResolver(finder.hadoop(), plugins);
    Map<String, ExperimentJobs> fitted = new HashMap<>();
    for (Experiment experiment : wanted) {
      ExperimentJobs jobs =
          new ExperimentJobs(seed(), experiment, finder, resolver, plugins, programs);
      experiments.put(experiment.name(), experiment);
      jobs.jobs().forEach(this::enter);
      fitted.put(experiment.name(), jobs);
      jobs.notices().forEach(text -> notices.accept(experiment.name() + ": " + text));
    }
    resolver.notices().forEach(notices);
    // Only now is it known which rows of a group file no network has used.
    fitted.forEach((name, jobs) -> caveats.put(name, jobs.caveats()));
  }

  List<Experiment> experiments() {
    return List.copyOf(experiments.values());
  }

  Map<String, List<String>> caveats() {
    return caveats;
  }

  Seed seed() {
    return new Seed(seed);
  }

  /**
   * Takes note of finished work.
   *
   * @return why the work does not fit the plan, if it does not
   */
  Optional<String> markDone(Chunk.Done done) {
    Experiment experiment = experiments.get(done.experiment());
    if (experiment == null) {
      return Optional.empty();
    }
    Entry entry = entries.get(List.of(done.experiment(), done.point(), done.source()));
    if (entry == null) {
      boolean isKnown = sources.containsKey(done.source());
      return Optional.of(
          isKnown
              ? "a finished point is no longer asked for"
              : "the network " + done.name() + " has changed, or is no longer asked for");
    }
    if (done.trials() > entry.trials()) {
      return Optional.of(
          done.trials()
              + " or more trials are finished, and only "
              + entry.trials()
              + " are asked for");
    }
    List<String> parts = entry.job().parts();
    if (!parts.containsAll(done.variants())) {
      return Optional.of(
          "it was run with "
              + done.variants().stream()
                  .filter(part -> !parts.contains(part))
                  .collect(Collectors.joining(", ")));
    }
    if (!experiment.study().hasIndependentRows() && parts.size() > done.variants().size()) {
      return Optional.of(
          "this study scores algorithms against each other, so one more would change the finished"
              + " rows");
    }
    done.variants().forEach(part -> entry.done().merge(part, done.trials(), Math::max));
    return Optional.empty();
  }

  /** How far each job has come. Its trials are taken in order, so the last range's end says it. */
  static List<Chunk.Done> done(List<TrialRange> ranges) {
    Map<List<Object>, Chunk.Done> done = new LinkedHashMap<>();
    for (TrialRange range : ranges) {
      String source = range.source().id();
      for (TrialJob job : range.jobs()) {
        List<String> parts = job.parts();
        done.merge(
            List.of(job.experiment(), job.point(), source, parts),
            new Chunk.Done(
                job.experiment(), job.point(), source, range.source().name(), parts, range.to()),
            (a, b) -> a.trials() >= b.trials() ? a : b);
      }
    }
    return List.copyOf(done.values());
  }

  /** What is left: for each source, its ranges in the order of their trials. */
  List<List<TrialRange>> pending() {
    record Span(TrialJob job, int from, int to) {}
    Map<Source, List<Span>> spans = new LinkedHashMap<>();
    for (Entry entry : entries.values()) {
      Map<Integer, List<String>> partsByDone =
          entry.job().parts().stream()
              .collect(Collectors.groupingBy(part -> entry.done().getOrDefault(part, 0)));
      partsByDone.forEach(
          (done, parts) -> {
            if (done < entry.trials()) {
              TrialJob job =
                  partsByDone.size() > 1 && entry.job() instanceof TrialJob.RunStudy run
                      ? run.only(parts)
                      : entry.job();
              spans
                  .computeIfAbsent(entry.source(), source -> new ArrayList<>())
                  .add(new Span(job, done, entry.trials()));
            }
          });
    }
    List<List<TrialRange>> pending = new ArrayList<>();
    spans.forEach(
        (source, all) -> {
          int[] cuts =
              all.stream()
                  .flatMapToInt(span -> IntStream.of(span.from(), span.to()))
                  .distinct()
                  .sorted()
                  .toArray();
          pending.add(
              IntStream.range(1, cuts.length)
                  .mapToObj(
                      i ->
                          new TrialRange(
                              source,
                              all.stream()
                                  .filter(
                                      span -> span.from() <= cuts[i - 1] && cuts[i] <= span.to())
                                  .map(Span::job)
                                  .toList(),
                              cuts[i - 1],
                              cuts[i]))
                  .filter(range -> !range.jobs().isEmpty())
                  .toList());
        });
    return pending;
  }

  private void enter(ExperimentJobs.Job job) {
    Source source = sources.computeIfAbsent(job.source().id(), id -> job.source());
    entries.put(
        List.of(job.work().experiment(), job.work().point(), source.id()),
        new Entry(source, job.work(), job.trials(), new HashMap<>()));
  }
}
