package org.treesweep.jobs.sweep.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.results.Ledger;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.text.Json;
import org.treesweep.settings.BadInputException;

/** Fits new settings to the work that a folder already holds, or refuses them. */
final class Resumption {
  private static final String EXPERIMENTS = "experiments";
  private static final Set<String> HARMLESS =
      Set.of("figures", "claims", "title", "paper", "fitted");

  private Resumption() {}

  /** The names of the folder's experiments that have rows, and that the plan does not name. */
  static List<String> others(Plan plan, RunFile earlier, Ledger ledger) {
    Set<String> started = new HashSet<>();
    ledger.forEach(chunk -> chunk.done().forEach(done -> started.add(done.experiment())));
    plan.experiments().forEach(experiment -> started.remove(experiment.name()));
    return stored(earlier).block(EXPERIMENTS).keys().stream().filter(started::contains).toList();
  }

  /** The plan's settings, after those of the folder's other experiments. */
  static Map<String, Object> settings(Plan plan, Optional<RunFile> earlier, List<String> others) {
    Map<String, Object> experiments = new LinkedHashMap<>();
    earlier.ifPresent(
        run ->
            others.forEach(
                name -> experiments.put(name, stored(run).block(EXPERIMENTS).block(name).plain())));
    plan.experiments()
        .forEach(experiment -> experiments.put(experiment.name(), experiment.block().plain()));
    Map<String, Object> settings = new LinkedHashMap<>(Map.of("seed", plan.seed()));
    plan.title().ifPresent(title -> settings.put("title", title));
    settings.put(EXPERIMENTS, experiments);
    return settings;
  }

  /** Marks the folder's chunks as done. Refuses settings under which any of them would differ. */
  static void apply(Agenda agenda, RunFile earlier, Plan plan, Workspace workspace) {
    long seed = earlier.settings().getLong("seed");
    if (seed != plan.seed()) {
      throw refusal(workspace, "seed was " + seed + ", and is now " + plan.seed());
    }
    workspace
        .ledger()
        .forEach(
            chunk ->
                chunk
                    .done()
                    .forEach(
                        done ->
                            agenda
                                .markDone(done)
                                .ifPresent(
                                    reason -> {
                                      List<String> differences =
                                          new ArrayList<>(
                                              List.of("in " + done.experiment() + ", " + reason));
                                      Block now = plan.block().block(EXPERIMENTS);
                                      if (now.has(done.experiment())) {
                                        compare(
                                            "",
                                            stored(earlier)
                                                .block(EXPERIMENTS)
                                                .block(done.experiment())
                                                .plain(),
                                            now.block(done.experiment()).plain(),
                                            differences);
                                      }
                                      throw refusal(workspace, String.join("; ", differences));
                                    })));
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

  private static Block stored(RunFile run) {
    return new Block("", run.settings().root());
  }

  private static BadInputException refusal(Workspace workspace, String difference) {
    return new BadInputException(
        workspace.folder()
            + ": holds rows that these settings would change: "
            + difference
            + ". Give another --out, or start anew with --overwrite.");
  }
}
