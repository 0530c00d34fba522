package org.treesweep.jobs.claims;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.treesweep.jobs.statistics.internal.PairedSample;
import scala.Tuple2;

/**
 * The rows of one case of a claim, reduced to independent units. Rows are averaged within a trial,
 * and the two sides are paired by trial. Where there are several real networks, each gives one
 * mean, or one ratio of means.
 *
 * @param dropped how many trials were left out, for want of a value or of a denominator
 */
record Evidence(PairedSample sample, Unit unit, int dropped) implements Serializable {
  /** The network of a row whose topology was generated. */
  static final String GENERATED = "";

  /** The code of a value that belongs to the claim's first side. */
  static final int FIRST = 0;

  /** The code of a value that belongs to the side under {@code minus} or {@code over}. */
  static final int SECOND = 1;

  /** The code of a null, which only shows that its trial exists. */
  static final int MISSING = 2;

  /** What is counted as independent. */
  enum Unit {
    TRIAL,
    NETWORK,
    /** Generated topologies and real networks together, which have no common unit. */
    MIXED
  }

  /** What becomes of a trial that has fewer values on a side than another trial has. */
  enum Gaps {
    /** It is left out, since its mean would be over other points. */
    DROP,
    /** It counts: a query decides for itself which rows a trial has. */
    KEEP
  }

  /** The sum and the number of one trial's values, each indexed by the code of their side. */
  private record TrialSums(double[] sums, int[] counts) {}

  /** From pairs of a network's name and some of its values, in triples of trial, code and value. */
  static Evidence of(Relation relation, Gaps gaps, Iterable<Tuple2<String, double[]>> parts) {
    SortedMap<String, List<TrialSums>> byName = byNetwork(parts);
    Collection<List<TrialSums>> networks = byName.values();
    int all = trials(networks);
    int[] needed = {1, relation == Relation.ALONE ? 0 : 1};
    if (gaps == Gaps.DROP) {
      networks.stream()
          .flatMap(List::stream)
          .forEach(
              trial -> Arrays.setAll(needed, side -> Math.max(needed[side], trial.counts[side])));
    }
    for (List<TrialSums> trials : networks) {
      trials.removeIf(
          trial -> trial.counts[FIRST] < needed[FIRST] || trial.counts[SECOND] < needed[SECOND]);
    }
    networks.removeIf(List::isEmpty);
    Unit unit =
        networks.size() <= 1
            ? Unit.TRIAL
            : byName.containsKey(GENERATED) ? Unit.MIXED : Unit.NETWORK;
    if (unit != Unit.NETWORK || relation != Relation.OVER) {
      PairedSample sample = relation.sample(units(networks, FIRST), units(networks, SECOND));
      return new Evidence(sample, unit, all - trials(networks));
    }
    // Networks differ in scale, so in a ratio of sums the largest few would decide.
    networks.removeIf(trials -> mean(trials, SECOND) == 0);
    double[] ratios =
        networks.stream()
            .mapToDouble(trials -> mean(trials, FIRST) / mean(trials, SECOND))
            .toArray();
    return new Evidence(PairedSample.forMean(ratios), unit, all - trials(networks));
  }

  /**
   * Each network's trials. Values are sorted first, so that the sums do not depend on the files.
   */
  private static SortedMap<String, List<TrialSums>> byNetwork(
      Iterable<Tuple2<String, double[]>> parts) {
    Map<String, List<double[]>> triples = new HashMap<>();
    for (Tuple2<String, double[]> part : parts) {
      List<double[]> values = triples.computeIfAbsent(part._1(), name -> new ArrayList<>());
      for (int i = 0; i < part._2().length; i += 3) {
        values.add(Arrays.copyOfRange(part._2(), i, i + 3));
      }
    }
    SortedMap<String, List<TrialSums>> networks = new TreeMap<>();
    triples.forEach((name, values) -> networks.put(name, sumByTrial(values)));
    return networks;
  }

  private static List<TrialSums> sumByTrial(List<double[]> triples) {
    triples.sort(Arrays::compare);
    List<TrialSums> trials = new ArrayList<>();
    for (int i = 0; i < triples.size(); i++) {
      double[] triple = triples.get(i);
      if (i == 0 || triple[0] != triples.get(i - 1)[0]) {
        trials.add(new TrialSums(new double[MISSING + 1], new int[MISSING + 1]));
      }
      TrialSums trial = trials.get(trials.size() - 1);
      trial.sums[(int) triple[1]] += triple[2];
      trial.counts[(int) triple[1]]++;
    }
    return trials;
  }

  /** A side's value in each trial of the only network, or else its mean on each network. */
  private static double[] units(Collection<List<TrialSums>> networks, int side) {
    return networks.size() == 1
        ? values(networks.iterator().next(), side).toArray()
        : networks.stream().mapToDouble(trials -> mean(trials, side)).toArray();
  }

  private static double mean(List<TrialSums> trials, int side) {
    return values(trials, side).average().orElseThrow();
  }

  private static DoubleStream values(List<TrialSums> trials, int side) {
    return trials.stream().mapToDouble(trial -> trial.sums[side] / Math.max(1, trial.counts[side]));
  }

  private static int trials(Collection<List<TrialSums>> networks) {
    return networks.stream().mapToInt(List::size).sum();
  }
}
