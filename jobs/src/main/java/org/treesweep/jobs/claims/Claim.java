package org.treesweep.jobs.claims;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.settings.Parameter;

/**
 * A checked claim.
 *
 * @param text the claim in words
 * @param reason why the tolerance is what it is
 * @param isExact whether the measure is free of chance, so that it needs no interval
 */
record Claim(
    Experiment experiment,
    String name,
    @Nullable String section,
    String text,
    String stated,
    Measure measure,
    AcceptedRange target,
    String reason,
    @Nullable String fitted,
    boolean isExact) {
  private static final Parameter<Boolean> EXACT = Parameter.flag("exact", "free of chance");
  private static final List<String> KEYS =
      Stream.of(
              List.of("section", "claim", "stated"),
              Measure.KEYS,
              AcceptedRange.KEYS,
              List.of("tolerance", "reason", "fitted", EXACT.name()))
          .flatMap(List::stream)
          .toList();

  /** Its path in the settings, less {@code experiments}. */
  String path() {
    return experiment.name() + ".claims." + name;
  }

  /** Every claim of a plan, in the order written. */
  static List<Claim> all(Plan plan) {
    return plan.experiments().stream().flatMap(each -> of(each, plan).stream()).toList();
  }

  private static List<Claim> of(Experiment experiment, Plan plan) {
    return experiment.claims().keys().stream().map(name -> read(experiment, name, plan)).toList();
  }

  private static Claim read(Experiment experiment, String name, Plan plan) {
    Block block = experiment.claims().block(name).allow(KEYS);
    AcceptedRange target = AcceptedRange.read(block);
    return new Claim(
        experiment,
        name,
        block.findText("section").orElse(null),
        block.text("claim"),
        block.findText("stated").orElse(target.stated()),
        Measure.read(block, experiment, plan),
        target,
        block.text("reason"),
        block.findText("fitted").or(() -> experiment.block().findText("fitted")).orElse(null),
        block.get(EXACT));
  }
}
