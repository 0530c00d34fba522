package org.treesweep.jobs.sweep.internal;

import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.results.Chunk;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.results.internal.ChunkLog;
import org.treesweep.jobs.results.internal.Deletion;
import org.treesweep.jobs.results.internal.TaskFiles;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.text.Json;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.internal.Offer;
import org.treesweep.study.internal.ComparesAll;
import org.treesweep.tree.Algorithm;

/**
 * Fits a plan to the work that a folder already holds, or refuses it with the narrowest cure. It
 * changes nothing in the folder, so a refusal costs no result and a dry run can foresee it.
 */
final class Resumption {
  private static final String EXPERIMENTS = "experiments";
  private static final int MOST_EXPERIMENTS_EXPLAINED = 5;

  /** The keys of an experiment that no row depends on. */
  private static final Set<String> HARMLESS =
      Set.of("figures", "claims", "title", "paper", "fitted", ComparesAll.BASELINE);

  private final Plan plan;
  private final Folder folder;
  private final Deletion deletion;
  private final ChunkLog log;
  private final Optional<RunFile> earlier;
  private final Block stored;

  /** By experiment, the names of the algorithms that have rows which stay. */
  private final Map<String, Set<String>> held = new TreeMap<>();

  /** Reads what the folder holds, less what a deletion will take. */
  Resumption(Plan plan, Folder folder, Deletion deletion) {
    this.plan = plan;
    this.folder = folder;
    this.deletion = deletion;
    log = new ChunkLog(folder, deletion);
    log.verify();
    earlier = RunFile.in(folder);
    stored =
        new Block("", earlier.map(RunFile::settings).orElse(ConfigFactory.empty()).root())
            .block(EXPERIMENTS);
    log.forEach(
        chunk -> {
          for (Chunk.Done done : chunk.done()) {
            Set<String> names = held.computeIfAbsent(done.experiment(), name -> new HashSet<>());
            done.variants().forEach(variant -> names.add(variant.replaceFirst("[: ].*", "")));
          }
        });
    long seed =
        earlier
            .filter(run -> hasRows())
            .map(run -> run.settings().getLong("seed"))
            .orElse(plan.seed());
    if (seed != plan.seed()) {
      throw refusal(
          "seed was " + seed + ", and is now " + plan.seed(),
          "give --overwrite without --only, which deletes every experiment in the folder.");
    }
  }

  ChunkLog log() {
    return log;
  }

  boolean hasRows() {
    return !held.isEmpty();
  }

  /** Whether the folder's last run was cut short. */
  boolean isUnfinished() {
    return earlier.filter(run -> !run.isComplete()).isPresent();
  }

  /** The folder's experiments that have rows, and that the plan does not name. */
  List<Experiment> others() {
    List<String> names = otherNames();
    if (names.isEmpty()) {
      return List.of();
    }
    try {
      return Plan.of(new Overrides(names, List.of()).applyTo(earlier.orElseThrow().settings()))
          .experiments();
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage()
              + " The folder holds this experiment too, so give the --jars that it was run with.");
    }
  }

  /** The plan's settings with those of the other experiments, which keep their order. */
  Map<String, Object> settings() {
    Map<String, Object> experiments = new LinkedHashMap<>();
    if (!otherNames().isEmpty()) {
      stored.keys().stream()
          .filter(name -> held.containsKey(name) || wanted().has(name))
          .forEach(name -> experiments.put(name, stored.block(name).plain()));
    }
    plan.experiments()
        .forEach(experiment -> experiments.put(experiment.name(), experiment.block().plain()));
    Map<String, Object> settings = new LinkedHashMap<>(Map.of("seed", plan.seed()));
    plan.title().ifPresent(title -> settings.put("title", title));
    if (plan.block().has("style")) {
      settings.put("style", plan.block().block("style").plain());
    }
    settings.put(EXPERIMENTS, experiments);
    return settings;
  }

  /**
   * Marks the folder's chunks as done. Refuses settings or jars under which any of them would
   * differ.
   */
  void apply(Agenda agenda, Glossary glossary, Consumer<String> notices) {
    Map<String, String> changed = new TreeMap<>();
    log.forEach(
        chunk -> {
          for (Chunk.Done done : chunk.done()) {
            agenda
                .markDone(done)
                .ifPresent(reason -> changed.putIfAbsent(done.experiment(), reason));
          }
        });
    for (Experiment experiment : agenda.experiments()) {
      Set<String> algorithms = held.get(experiment.name());
      if (algorithms == null) {
        continue;
      }
      for (Offer<?> offer : glossary.offers(experiment)) {
        if (!(offer.plugin() instanceof Algorithm) || algorithms.contains(offer.plugin().name())) {
          glossary
              .changedOrigin(experiment.name(), offer)
              .ifPresent(reason -> changed.put(experiment.name(), reason));
        }
      }
    }
    if (!changed.isEmpty()) {
      throw refusal(explain(changed), deletion.advice(changed.keySet()));
    }
    Map<String, String> disagreements = glossary.disagreements();
    if (!disagreements.isEmpty()) {
      String problem =
          folder
              + ": "
              + disagreements.values().iterator().next()
              + ". To mend that, "
              + deletion.advice(disagreements.keySet());
      if (!agenda.pending().isEmpty()) {
        throw new BadInputException(problem);
      }
      notices.accept(problem);
    }
    Set<String> tables = new HashSet<>();
    agenda.experiments().stream()
        .filter(experiment -> hasRows() && tables.add(experiment.table()))
        .forEach(experiment -> checkColumns(experiment, glossary, notices));
  }

  /**
   * A parameter may move to another column. One of the study's own may not, since curves read it by
   * name.
   */
  private void checkColumns(Experiment experiment, Glossary glossary, Consumer<String> notices) {
    glossary
        .renamed(experiment)
        .forEach(
            (slot, usual) -> {
              if (slot.owner() == ColumnLayout.Owner.STUDY
                  && experiment.study().columns().stream()
                      .anyMatch(own -> own.name().equals(usual.name()))) {
                List<String> files =
                    TaskFiles.in(folder).stream()
                        .filter(file -> file.startsWith(experiment.table() + "/"))
                        .toList();
                throw refusal(
                    "the column "
                        + usual.name()
                        + " of "
                        + experiment.table()
                        + " holds something else there",
                    deletion.advice(TaskFiles.experiments(files)));
              }
              if (!slot.name().equals(usual.name())) {
                notices.accept(
                    "The folder's columns keep their meaning, so in "
                        + experiment.table()
                        + " the "
                        + Parameter.spelling(slot.owner())
                        + "'s "
                        + slot.key()
                        + " is in the column "
                        + slot.name()
                        + ".");
              }
            });
  }

  private List<String> otherNames() {
    return stored.keys().stream()
        .filter(name -> held.containsKey(name) && !wanted().has(name))
        .toList();
  }

  private Block wanted() {
    return plan.block().block(EXPERIMENTS);
  }

  /** Each reason, with the settings that differ. */
  private String explain(Map<String, String> changed) {
    List<String> differences = new ArrayList<>();
    for (String name : changed.keySet().stream().limit(MOST_EXPERIMENTS_EXPLAINED).toList()) {
      differences.add("in " + name + ", " + changed.get(name));
      if (wanted().has(name)) {
        compare("", stored.block(name).plain(), wanted().block(name).plain(), differences);
      }
    }
    int more = changed.size() - MOST_EXPERIMENTS_EXPLAINED;
    return String.join("; ", differences) + (more > 0 ? "; and likewise in " + more + " more" : "");
  }

  private static void compare(
      String key, @Nullable Object before, @Nullable Object now, List<String> differences) {
    if (before instanceof Map<?, ?> old && now instanceof Map<?, ?> fresh) {
      Stream.concat(old.keySet().stream(), fresh.keySet().stream())
          .map(String::valueOf)
          .distinct()
          .filter(name -> !HARMLESS.contains(name))
          .forEach(
              name ->
                  compare(
                      key.isEmpty() ? name : key + "." + name,
                      old.get(name),
                      fresh.get(name),
                      differences));
    } else if (!Json.line(before).equals(Json.line(now))) {
      differences.add(
          key
              + " was "
              + (before == null ? "not set" : Json.line(before))
              + ", and is now "
              + (now == null ? "not set" : Json.line(now)));
    }
  }

  private BadInputException refusal(String difference, String cure) {
    return new BadInputException(
        folder
            + ": holds rows that this run would change: "
            + difference
            + ". Undo the change, give another --out, or "
            + cure);
  }
}
