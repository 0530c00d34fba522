package org.treesweep.rendezvous.internal.algorithms;

/**
 * Finds the best of all non-empty subsets of some candidates.
 *
 * <p>For any loads x and y, x^n >= (n-1) y^(n-2) x^2 - (n-2) y^(n-1) x, with equality if x = y or n
 * = 2. With y the loads of a good set, the sum of that bound over the links is a quadratic form in
 * the members, and costs a few additions for each subset. Only the subsets that it leaves in doubt
 * are scored, each by updating the loads of the last.
 */
public final class ExactSubsetSearch {
  /** The most candidates that are searched exactly. */
  private static final int MOST_CANDIDATES = 20;

  /** Up to this many, a descent to a good first set costs more than it saves. */
  private static final int FEW = 6;

  private final int count;
  private final BestSubset best;

  /** The terms of the bound: for each pair, the lower one first, and for each candidate. */
  private final double[][] quadratic;

  private final double[] linear;

  /** For each size, what each later candidate would add to the quadratic term of the subset. */
  private final double[][] gains;

  private final CandidateSubset last;
  private int lastMembers;

  private ExactSubsetSearch(Submatrix matrix) {
    count = matrix.candidates();
    best =
        new BestSubset(
            count <= FEW
                ? LocalSubsetSearch.bestNode(matrix)
                : LocalSubsetSearch.fromBestNode(matrix));
    last = new CandidateSubset(matrix);
    int exponent = matrix.exponent();
    double[] curvature = best.weights(exponent - 2, 2);
    double[] gradient = best.weights(exponent - 1, 1);
    double[] weighted = new double[matrix.links()];
    quadratic = new double[count][count];
    linear = new double[count];
    gains = new double[count + 1][count];
    for (int u = 0; u < count; u++) {
      int[] row = matrix.row(u);
      for (int link = 0; link < row.length; link++) {
        weighted[link] = (exponent - 1) * curvature[link] * row[link];
      }
      linear[u] = (exponent - 2) * matrix.dot(u, gradient);
      gains[0][u] = matrix.dot(u, weighted);
      for (int v = u + 1; v < count; v++) {
        quadratic[u][v] = 2 * matrix.dot(v, weighted);
      }
    }
  }

  /** Whether there are few enough candidates for this search. */
  public static boolean isFeasible(int candidates) {
    return candidates <= MOST_CANDIDATES;
  }

  static CandidateSubset best(Submatrix matrix) {
    if (!isFeasible(matrix.candidates())) {
      throw new IllegalArgumentException(matrix.candidates() + " candidates are too many");
    }
    ExactSubsetSearch search = new ExactSubsetSearch(matrix);
    search.extend(0, 0, 0, 0);
    return search.best.subset();
  }

  /** Visits each subset that adds later candidates to {@code members}, whose terms are given. */
  private void extend(int members, int size, double quadraticSum, double linearSum) {
    double[] gain = gains[size];
    double[] nextGain = gains[size + 1];
    double share = 1.0 / (size + 1);
    for (int u = Integer.SIZE - Integer.numberOfLeadingZeros(members); u < count; u++) {
      double plus = quadraticSum + gain[u];
      double minus = linearSum + linear[u];
      if (!best.rulesOut(plus * share * share, minus * share)) {
        offer(members | 1 << u);
      }
      if (u + 1 < count) {
        for (int v = u + 1; v < count; v++) {
          nextGain[v] = gain[v] + quadratic[u][v];
        }
        extend(members | 1 << u, size + 1, plus, minus);
      }
    }
  }

  private void offer(int members) {
    for (int changes = members ^ lastMembers; changes != 0; changes &= changes - 1) {
      last.toggle(Integer.numberOfTrailingZeros(changes));
    }
    lastMembers = members;
    best.offer(last);
  }
}
