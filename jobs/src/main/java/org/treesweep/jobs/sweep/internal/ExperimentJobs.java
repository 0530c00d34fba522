package org.treesweep.jobs.sweep.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.generate.internal.ModelFacts;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Extra;
import org.treesweep.jobs.plan.Networks;
import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.plan.Point;
import org.treesweep.jobs.plan.internal.ProgramRecords;
import org.treesweep.jobs.programs.internal.Programs;
import org.treesweep.jobs.topologies.FileDirections;
import org.treesweep.jobs.topologies.Source;
import org.treesweep.jobs.topologies.Sources;
import org.treesweep.jobs.topologies.internal.NodeResolver;
import org.treesweep.random.Seed;
import org.treesweep.routing.Table;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Count;
import org.treesweep.settings.Parameter;
import org.treesweep.study.Study;
import org.treesweep.study.TooSmallException;
import org.treesweep.study.internal.GivenNodes;
import org.treesweep.study.internal.GroupPoint;
import org.treesweep.study.internal.NodeNeeds;
import org.treesweep.study.internal.Noticing;

/**
 * Fits each point of an experiment to each of its sources of topologies. It gives the jobs, and
 * notices of whatever was skipped, adjusted or left unused on the way.
 */
final class ExperimentJobs {
  private static final int MOST_NAMED = 3;
  private static final int MOST_ADJUSTMENTS = 8;
  private static final int MOST_ADJUSTMENTS_KEPT = 200;

  private final Seed seed;
  private final Experiment experiment;
  private final Sources finder;
  private final NodeResolver resolver;
  private final Plugins plugins;
  private final Programs programs;
  private final DirectionCheck directions;
  private final List<Job> jobs = new ArrayList<>();
  private final Set<Source> seen = new HashSet<>();
  private final Set<String> groupFiles = new TreeSet<>();

  /** The networks whose own capacities are used. */
  private final Set<String> withCapacities = new HashSet<>();

  private final Map<Source, FewestLeaves> leaves = new HashMap<>();

  /** By the sentence that starts a notice, the networks that it is about. */
  private final Map<String, Set<String>> adjustments = new LinkedHashMap<>();

  private final Set<String> tooSmall = new TreeSet<>();

  /** The refusal of the first network that was too small for a point. */
  private Optional<String> whySmall = Optional.empty();

  /** The same without its place in the settings. */
  private String firstSkip = "";

  private int skips;

  /** Why a network that is large enough was skipped. */
  private Optional<BadSettingException> whyNone = Optional.empty();

  /** A job on one source, for so many trials. */
  record Job(Source source, TrialJob work, int trials) {}

  /** Reads every file, and checks every point against it. */
  ExperimentJobs(
      Seed seed,
      Experiment experiment,
      Sources finder,
      NodeResolver resolver,
      Plugins plugins,
      Programs given) {
    programs = ProgramRecords.needed(experiment, given);
    this.seed = seed;
    this.experiment = experiment;
    this.finder = finder;
    this.resolver = resolver;
    this.plugins = plugins;
    directions = new DirectionCheck(experiment);
    for (Point point : experiment.points()) {
      Study.Point<?> configured =
          plugins.configure(
              experiment.study(),
              point.settings(),
              experiment.variants(),
              ProgramRecords.standIns(experiment.block(), experiment.study()));
      finder.of(point.networks()).forEach(source -> add(point, configured, source));
    }
    if (jobs.isEmpty()) {
      throw whySmall
          .map(BadInputException::new)
          .orElseGet(() -> experiment.block().error(whyNone.orElseThrow()));
    }
    describeTopologies();
  }

  List<Job> jobs() {
    return jobs;
  }

  /** The notices of the experiment's own, a sentence or two each, and few enough to print. */
  List<String> notices() {
    return notices(MOST_ADJUSTMENTS);
  }

  /** All that a reader of the results must know, with what was noticed in reading the files. */
  List<String> caveats() {
    return Stream.of(
            experiment.points().stream()
                .map(Point::networks)
                .distinct()
                .flatMap(networks -> finder.notices(networks).stream())
                .toList(),
            resolver.notices(groupFiles, withCapacities),
            notices(MOST_ADJUSTMENTS_KEPT))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private List<String> notices(int most) {
    List<String> notices = new ArrayList<>(directions.notice().stream().toList());
    if (skips > 0) {
      notices.add(
          "skipped settings that a network is too small for, %s on %s: %s %s"
              .formatted(
                  InputFile.counted(skips, "time"),
                  InputFile.counted(tooSmall.size(), "network"),
                  some(tooSmall),
                  firstSkip));
    }
    adjustments.entrySet().stream()
        .limit(most)
        .forEach(
            each ->
                notices.add(
                    each.getKey()
                        + (each.getValue().isEmpty()
                            ? ""
                            : " This is so on " + some(each.getValue()))));
    if (adjustments.size() > most) {
      notices.add((adjustments.size() - most) + " more notices like these are left out.");
    }
    return notices;
  }

  private void add(Point point, Study.Point<?> configured, Source source) {
    FileDirections read = finder.directions(source);
    directions.add(source, read);
    boolean isReal = source instanceof Source.Real;
    if (seen.add(source) && source instanceof Source.Generated generated) {
      ModelFacts.of(generated.model(plugins)).notices().get().forEach(text -> note(text, source));
    }
    try {
      GivenNodes nodes = GivenNodes.NONE;
      Study.Point<?> fitted = configured;
      int trials = experiment.trials();
      if (configured instanceof GroupPoint<?> groups) {
        Optional<GivenNodes> found = resolver.resolve(groups.needs(), source);
        groups.needs().groupFile().ifPresent(groupFiles::add);
        groups
            .needs()
            .capacity()
            .filter(text -> NodeNeeds.uniformCapacity(text).isEmpty())
            .ifPresent(text -> withCapacities.add(source.name()));
        if (found.isEmpty()) {
          note("The group file has no group for some networks, which are skipped.", source);
          whyNone =
              Optional.of(
                  new BadSettingException(
                      NodeNeeds.GROUP_FILE,
                      "has no group for any of the networks. In its column network, give the names"
                          + " of their files, or nothing."));
          return;
        }
        nodes = found.get();
        fitted = groups.on(nodes);
        trials = groups.on(nodes).trials(experiment.trials(), isReal);
        noteGroups(groups.needs(), nodes, trials, source);
        if (source instanceof Source.Generated generated && FewestLeaves.matterTo(groups.needs())) {
          leaves
              .computeIfAbsent(
                  source, key -> FewestLeaves.of(generated, plugins, seed, experiment.trials()))
              .check(groups, nodes, source.shape())
              .ifPresent(text -> note(text, source));
        }
      }
      if (isReal || !nodes.isEmpty()) {
        fitted.check(source.shape());
      }
      noteShares(point, source);
      if (fitted instanceof Noticing noticing) {
        noticing.notices(source.shape()).forEach(text -> note(text, source));
      }
      Set<Table> tables =
          isReal && read.isSymmetric() ? TrialJob.onSymmetric(fitted.tables()) : fitted.tables();
      jobs.add(
          new Job(
              source, TrialJob.RunStudy.of(experiment, point, nodes, programs, tables), trials));
    } catch (BadSettingException e) {
      if (e.key().equals(NodeNeeds.CAPACITY)
          && point.networks() instanceof Networks.FromFiles files) {
        if (!files.block().get(Networks.FromFiles.SKIP_BAD)) {
          throw new BadInputException(
              experiment.block().error(e).getMessage()
                  + " To skip such networks, set topology.skip-bad = true.");
        }
        note("Networks without a capacity above 0 on every link are skipped.", source);
        whyNone = Optional.of(e);
        return;
      }
      String refusal =
          experiment.block().error(e).getMessage() + " (On the network " + source.name() + ".)";
      if (!isReal || !(e instanceof TooSmallException)) {
        throw new BadInputException(refusal);
      }
      tooSmall.add(source.name());
      if (skips == 0) {
        whySmall = Optional.of(refusal + " No point fits any of the networks.");
        firstSkip = "On " + source.name() + ", " + e.getMessage();
      }
      skips++;
    }
  }

  private void noteGroups(NodeNeeds needs, GivenNodes nodes, int trials, Source source) {
    if (!needs.givesGroups() && finder.hasTerminals(source)) {
      note(
          "A file's own terminals are unused, and random members take their place, so its published"
              + " optimum does not apply. Set members = terminals to use them.",
          source);
    }
    if (needs.givesGroups()
        && experiment.block().has("trials")
        && experiment.trials() > 1
        && trials <= nodes.groups().size()) {
      adjustments.putIfAbsent(
          "On a real network each given group is served once, whatever trials says, since more"
              + " trials would repeat it.",
          Set.of());
    }
  }

  /** A share of members or of nodes that comes to less than a half is rounded up to one. */
  private void noteShares(Point point, Source source) {
    int nodes = source.shape().nodes();
    Map<String, Count> counts = new TreeMap<>();
    for (Parameter<?> parameter : experiment.study().parameters()) {
      Object value = point.settings().find(parameter).orElse(null);
      if ((value instanceof Optional<?> word ? word.orElse(null) : value) instanceof Count count) {
        counts.put(parameter.name(), count);
      }
    }
    counts.forEach(
        (key, count) -> {
          int whole =
              key.equals("sources") && counts.containsKey(NodeNeeds.MEMBERS)
                  ? counts.get(NodeNeeds.MEMBERS).of(nodes)
                  : nodes;
          if (count.isShare() && whole > 0 && count.amount().doubleValue() * whole < 50) {
            note(key + " = " + count + " would round to none, and is raised to one.", source);
          }
        });
  }

  private void note(String text, Source source) {
    adjustments.computeIfAbsent(text, key -> new TreeSet<>()).add(source.name());
  }

  private void describeTopologies() {
    Map<Source, List<Job>> bySource =
        jobs.stream()
            .collect(Collectors.groupingBy(Job::source, LinkedHashMap::new, Collectors.toList()));
    bySource.forEach(
        (source, own) -> {
          boolean isRouted =
              own.stream().anyMatch(job -> !job.work.tables().isEmpty())
                  || experiment.extras().contains(Extra.DISTANCES);
          if (!(source instanceof Source.None)) {
            jobs.add(
                new Job(
                    source,
                    new TrialJob.DescribeTopology(
                        experiment.name(),
                        experiment.extras(),
                        isRouted ? Set.of(Table.DELAY) : Set.of(),
                        capacities(source, own)),
                    own.stream().mapToInt(Job::trials).max().orElseThrow()));
          }
        });
  }

  /** The capacities for the table of links: those that all points use, or else the file's own. */
  private GivenNodes capacities(Source source, List<Job> own) {
    if (!experiment.extras().contains(Extra.LINKS)) {
      return GivenNodes.NONE;
    }
    List<List<BigDecimal>> used =
        own.stream()
            .map(job -> ((TrialJob.RunStudy) job.work).nodes().capacities())
            .distinct()
            .toList();
    return new GivenNodes(
        List.of(),
        new int[0],
        used.size() == 1 && !used.get(0).isEmpty()
            ? used.get(0)
            : source instanceof Source.Real real ? resolver.ownCapacities(real) : List.of());
  }

  private static String some(Set<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? ", ..." : ".");
  }
}
