package org.treesweep.rendezvous.internal.algorithms;

/**
 * Keeps the best of the subsets that a search has offered. Floating point only rules out sets that
 * lose by more than rounding can explain; {@link CandidateSubset#beats} decides all near cases, so
 * the winner is exact.
 *
 * <p>Loads are measured in units of the first set's peak. Its score is then between 1 and the
 * number of links for any exponent, and a score that overflows has lost.
 */
final class BestSubset {
  /**
   * Above the relative error of any sum of non-negative terms here. That error is about 1.1e-16
   * times the sum of the number of terms and a few times the exponent.
   */
  static final double SLACK = 1e-8;

  /** More than underflow can take from any score. */
  private static final double TINY = 1e-200;

  private final Submatrix matrix;
  private final CandidateSubset first;

  /** The load that one crossing puts on each link. */
  private final double[] unit;

  private CandidateSubset best;
  private double score;

  BestSubset(CandidateSubset start) {
    matrix = start.matrix();
    first = start.copy();
    double peak = first.greatestLoad();
    double scale = peak > 0 ? first.size() / peak : 1;
    unit = new double[matrix.links()];
    for (int link = 0; link < unit.length; link++) {
      unit[link] = matrix.cost(link) * scale;
    }
    best = first;
    score = estimate(first);
  }

  static double power(double base, int exponent) {
    // The paper's exponents, spelt out because the searches spend most of their time here.
    return switch (exponent) {
      case 1 -> base;
      case 2 -> base * base;
      case 3 -> base * base * base;
      case 4 -> (base * base) * (base * base);
      default -> bySquaring(base, exponent);
    };
  }

  private static double bySquaring(double base, int exponent) {
    double result = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        result *= square;
      }
      square *= square;
    }
    return result;
  }

  /** The best set. Not a copy. */
  CandidateSubset subset() {
    return best;
  }

  /** Whether some set has beaten the first. */
  boolean hasChanged() {
    return best != first;
  }

  /** Takes a copy of a set that beats the best. */
  void offer(CandidateSubset set) {
    double offered = estimate(set);
    if (!rulesOut(offered, 0) && (offered < score * (1 - SLACK) - TINY || set.beats(best))) {
      best = set.copy();
      score = offered;
    }
  }

  /** Offers the set with one candidate added or removed, and leaves the set as it was. */
  void offerToggled(CandidateSubset set, int candidate) {
    int sign = set.has(candidate) ? -1 : 1;
    if (!rulesOut(estimate(set, matrix.row(candidate), sign), 0)) {
      set.toggle(candidate);
      offer(set);
      set.toggle(candidate);
    }
  }

  /** Whether a set must lose if its score is at least {@code plus - minus}, both non-negative. */
  boolean rulesOut(double plus, double minus) {
    return plus * (1 - SLACK) > (score + minus) * (1 + SLACK) + TINY;
  }

  /**
   * For each link the value y^a * u^b, where y is the first set's load on it and u the load of one
   * crossing. The searches build their lower bounds from these values, and the bounds are exact at
   * the first set.
   */
  double[] weights(int a, int b) {
    double[] weights = new double[unit.length];
    double share = 1.0 / first.size();
    for (int link = 0; link < unit.length; link++) {
      double load = unit[link] * share * first.crossings(link);
      weights[link] = power(load, a) * power(unit[link], b);
    }
    return weights;
  }

  private double estimate(CandidateSubset set) {
    return estimate(set, matrix.row(0), 0);
  }

  /** The score of the set with a row added {@code times} times. */
  private double estimate(CandidateSubset set, int[] row, int times) {
    double share = 1.0 / (set.size() + times);
    int exponent = matrix.exponent();
    double sum = 0;
    for (int link = 0; link < unit.length; link++) {
      sum += power(unit[link] * share * (set.crossings(link) + (long) times * row[link]), exponent);
    }
    return sum;
  }
}
