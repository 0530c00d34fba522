package org.treesweep.jobs.claims;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.treesweep.jobs.statistics.internal.PairedSample;
import org.treesweep.jobs.statistics.internal.Relation;
import scala.Tuple2;

/**
 * The rows of one case, reduced to independent units. Rows are averaged within a trial, the two
 * sides are paired by trial, and where there are several real networks each gives one mean, or one
 * ratio of means.
 *
 * @param dropped the trials that lack a value of either side
 */
record Evidence(PairedSample sample, Unit unit, int dropped) implements Serializable {
  /** The network of a row whose topology was generated. */
  static final String GENERATED = "";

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

  /** What a value in a trial is. */
  enum Side {
    FIRST(0),
    SECOND(1),
    /** A null, which only shows that the trial exists. */
    MISSING(2);

    private final int code;

    Side(int code) {
      this.code = code;
    }

    /** How it is written in an array of values. */
    int code() {
      return code;
    }
  }

  /** Of each network's values, as arrays of triples: trial, code of the side, value. */
  static Evidence of(Relation relation, Gaps gaps, Iterable<Tuple2<String, double[]>> parts) {
    SortedMap<String, List<double[]>> networks = new TreeMap<>();
    for (Tuple2<String, double[]> part : parts) {
      List<double[]> values = networks.computeIfAbsent(part._1(), name -> new ArrayList<>());
      for (int i = 0; i < part._2().length; i += 3) {
        values.add(Arrays.copyOfRange(part._2(), i, i + 3));
      }
    }
    Map<String, List<double[]>> pairs = new LinkedHashMap<>();
    int dropped = 0;
    networks.replaceAll((name, values) -> trials(values));
    IntToDoubleFunction needed =
        side ->
            gaps == Gaps.KEEP
                ? 1
                : networks.values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(pair -> pair[2 + side])
                    .reduce(1, Math::max);
    double neededFirst = needed.applyAsDouble(0);
    double neededSecond = relation == Relation.ALONE ? 0 : needed.applyAsDouble(1);
    for (Map.Entry<String, List<double[]>> network : networks.entrySet()) {
      for (double[] pair : network.getValue()) {
        if (pair[2] < neededFirst || pair[3] < neededSecond) {
          dropped++;
        } else {
          pairs
              .computeIfAbsent(network.getKey(), name -> new ArrayList<>())
              .add(new double[] {pair[0] / pair[2], pair[1] / Math.max(1, pair[3])});
        }
      }
    }
    Unit unit =
        pairs.size() <= 1 ? Unit.TRIAL : pairs.containsKey(GENERATED) ? Unit.MIXED : Unit.NETWORK;
    double[] first = units(pairs.values(), 0);
    double[] second = units(pairs.values(), 1);
    if (unit != Unit.NETWORK || relation != Relation.OVER) {
      return new Evidence(PairedSample.of(relation, first, second), unit, dropped);
    }
    // Networks differ in scale, so in a ratio of sums the largest few would decide.
    List<List<double[]>> trials = List.copyOf(pairs.values());
    dropped +=
        IntStream.range(0, second.length)
            .filter(i -> second[i] == 0)
            .map(i -> trials.get(i).size())
            .sum();
    double[] ratios =
        IntStream.range(0, second.length)
            .filter(i -> second[i] != 0)
            .mapToDouble(i -> first[i] / second[i])
            .toArray();
    return new Evidence(PairedSample.of(Relation.ALONE, ratios, ratios), unit, dropped);
  }

  /**
   * For each trial the sums of both sides, then their counts. Sorting makes the sums repeatable.
   */
  private static List<double[]> trials(List<double[]> values) {
    values.sort(Arrays::compare);
    List<double[]> trials = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      double[] value = values.get(i);
      if (i == 0 || value[0] != values.get(i - 1)[0]) {
        trials.add(new double[4]);
      }
      int side = (int) value[1];
      if (side != Side.MISSING.code()) {
        double[] sums = trials.get(trials.size() - 1);
        sums[side] += value[2];
        sums[2 + side]++;
      }
    }
    return trials;
  }

  private static double[] units(Collection<List<double[]>> networks, int side) {
    return networks.stream()
        .map(trials -> trials.stream().mapToDouble(pair -> pair[side]))
        .flatMapToDouble(values -> networks.size() == 1 ? values : values.average().stream())
        .toArray();
  }
}
