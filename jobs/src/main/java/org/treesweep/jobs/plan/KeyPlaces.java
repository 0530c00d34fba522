package org.treesweep.jobs.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.treesweep.format.ReadOptions;
import org.treesweep.generate.Generator;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.study.Study;

/** Tells where a key belongs that is spelt right, but stands in the wrong block. */
final class KeyPlaces {
  private KeyPlaces() {}

  /** For a key at the top of the settings. */
  static Optional<String> fromTop(String key) {
    return ExperimentReader.KEYS.contains(key) || !studiesWith(key).isEmpty()
        ? Optional.of("It belongs in an experiment, as in experiments.first { " + key + " = ... }.")
        : Optional.empty();
  }

  /** For a key of an experiment. */
  static Optional<String> fromExperiment(String key) {
    if (Plan.KEYS.contains(key)) {
      return Optional.of("It belongs at the top of the file, outside every experiment.");
    }
    List<String> studies = studiesWith(key);
    boolean isOfTopology =
        key.equals(TopologyReader.FILES)
            || key.equals("generator")
            || has(ReadOptions.PARAMETERS, key)
            || Generator.registry().all().stream()
                .anyMatch(generator -> has(generator.parameters(), key));
    List<String> places = new ArrayList<>();
    if (isOfTopology) {
      places.add("in the topology, as topology." + key);
    }
    if (!studies.isEmpty()) {
      places.add("to another study: " + String.join(", ", studies));
    }
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of("It belongs " + String.join(", or ", places) + ".");
  }

  /** For a key of a topology. */
  static Optional<String> fromTopology(String key, Study<?, ?> study) {
    return ExperimentReader.KEYS.contains(key) || has(study.parameters(), key)
        ? Optional.of("It belongs to the experiment, so put it after the } that ends the topology.")
        : Optional.empty();
  }

  private static List<String> studiesWith(String key) {
    return Study.registry().all().stream()
        .filter(study -> has(study.parameters(), key))
        .map(Plugin::name)
        .toList();
  }

  private static boolean has(List<? extends Parameter<?>> parameters, String key) {
    return parameters.stream().anyMatch(parameter -> parameter.name().equals(key));
  }
}
