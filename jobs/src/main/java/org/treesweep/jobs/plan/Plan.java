package org.treesweep.jobs.plan;

import com.typesafe.config.Config;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Spelling;

/** The checked settings of a run. Making one reads no topology and starts no Spark. */
public record Plan(Block block, long seed, List<Experiment> experiments) {
  /** The keys at the top of a settings file. Anything may stand under {@code defaults}. */
  static final List<String> KEYS =
      List.of("seed", "title", "experiments", "defaults", "batch-memory", "style");

  private static final Parameter<BigDecimal> SEED =
      Parameter.decimal(
              "seed",
              "seed",
              "a whole number",
              value -> value.scale() <= 0 && value.toBigInteger().bitLength() < Long.SIZE)
          .orElse("1");
  private static final Parameter<Integer> BATCH_MEMORY =
      Parameter.integer("batch-memory", "megabytes of a batch for each core", 1, Integer.MAX_VALUE);

  /** Checks resolved settings. */
  public static Plan of(Config settings) {
    Block top = new Block("", settings.root()).allow(KEYS, KeyPlaces::fromTop);
    Block all = top.block("experiments");
    if (all.keys().isEmpty()) {
      throw top.error(
          "experiments",
          "none is declared; add one, as in experiments.first { study = compare, ... }. ./submit.sh"
              + " init writes a file to start from.");
    }
    top.find(BATCH_MEMORY);
    top.findText("title");
    Plugins plugins = new Plugins();
    return new Plan(
        top,
        top.get(SEED).longValueExact(),
        all.keys().stream().map(name -> ExperimentReader.read(all, name, plugins)).toList());
  }

  /** The experiment of this name, or bad input that suggests the nearest. */
  public Experiment experiment(String name) {
    return experiments.stream()
        .filter(experiment -> experiment.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown experiment '"
                        + name
                        + "'. "
                        + Spelling.advice(
                            name, experiments.stream().map(Experiment::name).toList())));
  }

  public Optional<String> title() {
    return block.findText("title");
  }

  /** The bytes that a batch may hold for each core, if the settings say. */
  public Optional<Long> batchBytes() {
    return block.find(BATCH_MEMORY).map(megabytes -> (long) megabytes << 20);
  }
}
