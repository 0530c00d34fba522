package org.treesweep.jobs.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.internal.ProgramRecords;
import org.treesweep.jobs.results.Results;

/**
 * All that bears on the numbers of each experiment: what its run recorded of the input, and what
 * its settings and curves show. It needs only the folder, so a redrawn page says the same.
 */
final class Notices {
  private static final String UNRECORDED =
      "The version that made these results recorded no notices about their input. To get them,"
          + " repeat the command, which runs no finished trial again.";

  private final Map<String, List<String>> byExperiment = new LinkedHashMap<>();

  /** Collects them, given those that the curves show. */
  Notices(Results results, Function<Experiment, List<String>> ofCurves) {
    Map<String, List<String>> recorded = results.run().notices();
    for (Experiment experiment : results.plan().experiments()) {
      List<String> own = new ArrayList<>(recorded.getOrDefault(experiment.name(), List.of()));
      if (!results.run().content().hasPath("notices")) {
        own.add(UNRECORDED);
      }
      for (String name : ProgramRecords.names(experiment.block(), experiment.study())) {
        if (experiment.algorithms().contains(name)) {
          String command =
              experiment
                  .block()
                  .block(ProgramRecords.KEY)
                  .block(name)
                  .findText("command")
                  .orElse("");
          own.add(
              "The algorithm "
                  + name
                  + " is a user's program, and no part of Treesweep. Its command was: "
                  + command);
        }
      }
      experiment
          .block()
          .findText("fitted")
          .ifPresent(choice -> own.add("A choice was fitted to the results: " + choice));
      own.addAll(ofCurves.apply(experiment));
      byExperiment.put(experiment.name(), own);
    }
  }

  List<String> of(Experiment experiment) {
    return byExperiment.getOrDefault(experiment.name(), List.of());
  }

  /** Whether a notice starts with the path of a file, as those of the readers do. */
  static boolean isOfOneFile(String notice) {
    return notice.matches("(?s)(\\w+:)?/.*");
  }

  /** Each notice once, with the names of the experiments that it is about. */
  Map<String, List<String>> byText() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    byExperiment.forEach(
        (name, texts) ->
            texts.forEach(
                text -> all.computeIfAbsent(text, unused -> new ArrayList<>()).add(name)));
    return all;
  }
}
