package org.treesweep.rendezvous.internal.algorithms;

/**
 * Finds a good subset where there are too many candidates to try all. It moves to the best set
 * within one addition, removal or swap, until the set itself is best. It starts once from the best
 * single node and once from all candidates, and keeps the better end.
 *
 * <p>A move is scored by adding or taking away one row. Most moves need no score at all: x^n lies
 * above its tangent at the present load y, n y^(n-1) x - (n-1) y^n, and summed over the links that
 * bound needs only one number for each candidate, its slope.
 */
final class LocalSubsetSearch {
  private final CandidateSubset set;
  private final BestSubset best;
  private final int exponent;
  private final double[] slopes;

  /** The members, steepest first, and the others, least steep first: the likeliest moves lead. */
  private final int[] members;

  private final int[] others;
  private final double total;

  /** Prepares one step from the set {@code from}. */
  private LocalSubsetSearch(CandidateSubset from) {
    Submatrix matrix = from.matrix();
    set = from.copy();
    best = new BestSubset(from);
    exponent = matrix.exponent();
    double[] gradient = best.weights(exponent - 1, 1);
    slopes = new double[matrix.candidates()];
    members = new int[from.size()];
    others = new int[slopes.length - from.size()];
    int[] order = new int[slopes.length];
    for (int candidate = 0; candidate < slopes.length; candidate++) {
      slopes[candidate] = matrix.dot(candidate, gradient);
      int at = candidate;
      for (; at > 0 && slopes[order[at - 1]] > slopes[candidate]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = candidate;
    }
    int member = members.length;
    int other = 0;
    double sum = 0;
    for (int candidate : order) {
      if (from.has(candidate)) {
        members[--member] = candidate;
        sum += slopes[candidate];
      } else {
        others[other++] = candidate;
      }
    }
    total = sum;
  }

  static CandidateSubset best(Submatrix matrix) {
    CandidateSubset all = new CandidateSubset(matrix);
    for (int candidate = 0; candidate < matrix.candidates(); candidate++) {
      all.toggle(candidate);
    }
    CandidateSubset grown = fromBestNode(matrix);
    CandidateSubset shrunk = descend(all);
    return shrunk.beats(grown) ? shrunk : grown;
  }

  /** The end of the descent from the best single node. */
  static CandidateSubset fromBestNode(Submatrix matrix) {
    return descend(bestNode(matrix));
  }

  static CandidateSubset bestNode(Submatrix matrix) {
    CandidateSubset single = new CandidateSubset(matrix);
    single.toggle(0);
    BestSubset best = new BestSubset(single);
    for (int candidate = 1; candidate < matrix.candidates(); candidate++) {
      single.toggle(candidate - 1);
      single.toggle(candidate);
      best.offer(single);
    }
    return best.subset();
  }

  private static CandidateSubset descend(CandidateSubset start) {
    BestSubset best = new LocalSubsetSearch(start).step();
    while (best.hasChanged()) {
      best = new LocalSubsetSearch(best.subset()).step();
    }
    return best.subset();
  }

  private BestSubset step() {
    for (int i = 0; members.length > 1 && i < members.length; i++) {
      if (isHopeless(total - slopes[members[i]], members.length - 1)) {
        break;
      }
      best.offerToggled(set, members[i]);
    }
    offerAdditions(total);
    for (int i = 0; others.length > 0 && i < members.length; i++) {
      double rest = total - slopes[members[i]];
      if (isHopeless(rest + slopes[others[0]], members.length)) {
        break;
      }
      set.toggle(members[i]);
      offerAdditions(rest);
      set.toggle(members[i]);
    }
    return best;
  }

  /** Offers the set, whose slopes add up to {@code sum}, with each of the others. */
  private void offerAdditions(double sum) {
    for (int other : others) {
      if (isHopeless(sum + slopes[other], set.size() + 1)) {
        break;
      }
      best.offerToggled(set, other);
    }
  }

  /** Whether the tangent bound rules out a set of this size whose slopes add up to {@code sum}. */
  private boolean isHopeless(double sum, int size) {
    return best.rulesOut(exponent * sum / size, (exponent - 1) * total / members.length);
  }
}
