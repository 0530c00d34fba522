package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.treesweep.jobs.figures.internal.svg.NumberText;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.settings.BadInputException;

/**
 * Writes the notes that a reader needs about the rows behind a figure: how many there are, which
 * are missing, and which lack a proof of optimality.
 */
final class Caveats {
  /** The metric that exists only where the flag {@code optimal} is set. */
  private static final String OPTIMALITY_RATIO = "optimality_ratio";

  private Caveats() {}

  /** The size of the samples, as in "500 trials" or "3 to 20 networks". */
  static String sample(List<CurvePoint> curves) {
    Map<String, List<Long>> sizes = new TreeMap<>();
    for (CurvePoint curve : curves) {
      sizes.computeIfAbsent(curve.unit(), unit -> new ArrayList<>()).add(curve.summary().n());
    }
    StringJoiner text = new StringJoiner(" or ");
    sizes.forEach(
        (unit, counts) ->
            text.add(span(counts) + " " + unit + (Collections.max(counts) > 1 ? "s" : "")));
    return text.toString();
  }

  /** One count, or the least and the greatest. */
  static String span(List<Long> counts) {
    long least = Collections.min(counts);
    long most = Collections.max(counts);
    return (least < most ? least + " to " : "") + most;
  }

  /** The notes for a user's query, which is taken to read the rows of its own experiment. */
  static List<String> ofQuery(Data data, Experiment experiment, String query) {
    return query.contains(OPTIMALITY_RATIO)
        ? unproven(data.curves(experiment), OPTIMALITY_RATIO)
        : List.of();
  }

  /** The notes for one metric, given the figure's curves of every metric. */
  static List<String> of(List<CurvePoint> curves, String metric) {
    Set<String> without = new LinkedHashSet<>(curves.stream().map(CurvePoint::algorithm).toList());
    only(curves, metric).forEach(curve -> without.remove(curve.algorithm()));
    List<String> notes = new ArrayList<>(unproven(curves, metric));
    notes.addAll(shortfalls(curves));
    if (!without.isEmpty()) {
      notes.add("No value of " + metric + " for " + String.join(", ", without) + ".");
    }
    return notes;
  }

  /** The notes for all the rows of an experiment, whatever its figures show. */
  static List<String> ofExperiment(Experiment experiment, List<CurvePoint> curves) {
    // Other studies mean something else by the flag.
    boolean seeksOptimum =
        experiment.study().columns().stream()
            .anyMatch(column -> column.name().equals(OPTIMALITY_RATIO));
    return Stream.concat(
            lackingProof(
                seeksOptimum ? curves : List.of(),
                "they have no "
                    + OPTIMALITY_RATIO
                    + ", and there exact gives the best tree that it found.")
                .stream(),
            shortfalls(curves).stream())
        .toList();
  }

  private static List<String> shortfalls(List<CurvePoint> curves) {
    List<String> notes = new ArrayList<>();
    shortOf(curves, "delivered", "Groups without a delivery are left out of the means of %s.")
        .ifPresent(notes::add);
    shortOf(curves, "repaired", "Failures that have no repair are left out of the repairs of %s.")
        .ifPresent(notes::add);
    shortOf(curves, "keeps_bound", "The bound on delay is broken in some trials by %s.")
        .ifPresent(notes::add);
    return notes;
  }

  /** A sentence if the figure rests on an optimum that some trials did not prove. */
  private static List<String> unproven(List<CurvePoint> curves, String metric) {
    boolean isRatio = metric.equals(OPTIMALITY_RATIO);
    boolean showsExact = curves.stream().anyMatch(curve -> curve.variant().matches("exact(:.*)?"));
    String fate =
        isRatio ? "they are left out." : "there, exact gives the best tree that it found.";
    return isRatio || showsExact ? lackingProof(curves, fate) : List.of();
  }

  private static List<String> lackingProof(List<CurvePoint> curves, String fate) {
    double proven =
        only(curves, "optimal").mapToDouble(curve -> curve.summary().mean()).min().orElse(1);
    String share = NumberText.rounded(100 * (1 - proven), 3);
    return proven == 1
        ? List.of()
        : List.of("Up to " + share + "% of a point's trials lack a proof of optimality; " + fate);
  }

  /** A sentence about the algorithms for which a flag is not always true, with the worst shares. */
  private static Optional<String> shortOf(List<CurvePoint> curves, String flag, String sentence) {
    Map<String, Double> least = new LinkedHashMap<>();
    only(curves, flag)
        .filter(curve -> curve.summary().mean() < 1)
        .forEach(curve -> least.merge(curve.algorithm(), curve.summary().mean(), Math::min));
    StringJoiner names = new StringJoiner(", ");
    least.forEach(
        (name, share) ->
            names.add(name + " (up to " + NumberText.rounded(100 * (1 - share), 3) + "%)"));
    return least.isEmpty() ? Optional.empty() : Optional.of(sentence.formatted(names));
  }

  private static Stream<CurvePoint> only(List<CurvePoint> curves, String metric) {
    return curves.stream().filter(curve -> curve.metric().equals(metric));
  }

  /** Bad input for a figure that would be empty. */
  static BadInputException empty(List<CurvePoint> curves, String metric) {
    String why =
        curves.isEmpty()
            ? "The experiment has no rows that the figure selects."
            : String.join(" ", of(curves, metric));
    return new BadInputException(("nothing to draw. " + why).strip());
  }
}
