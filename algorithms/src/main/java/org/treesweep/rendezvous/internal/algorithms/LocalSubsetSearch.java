package org.treesweep.rendezvous.internal.algorithms;

/**
 * Moves to the best set within one addition, removal or swap, until the set itself is best. It
 * starts once from the best single node and once from all candidates, and keeps the better end.
 *
 * <p>A move is scored by adding or taking away one row. Most moves need no score at all: x^n lies
 * above its tangent at the present load y, n y^(n-1) x - (n-1) y^n, and summed over the links that
 * bound needs only one number for each candidate, its slope.
 */
final class LocalSubsetSearch {
  private final CandidateSubset set;
  private final BestSubset leader;
  private final int exponent;
  private final double[] slopes;

  /** The members, steepest first, and the others, least steep first: the likeliest moves lead. */
  private final int[] members;

  private final int[] others;
  private final double total;

  /** One step from {@code from}. */
  private LocalSubsetSearch(CandidateSubset from) {
    Submatrix contest = from.contest();
    set = from.copy();
    leader = new BestSubset(from);
    exponent = contest.exponent();
    double[] gradient = leader.weights(exponent - 1, 1);
    slopes = new double[contest.candidates()];
    members = new int[from.size()];
    others = new int[slopes.length - from.size()];
    int[] order = new int[slopes.length];
    for (int candidate = 0; candidate < slopes.length; candidate++) {
      slopes[candidate] = contest.dot(candidate, gradient);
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

  static CandidateSubset best(Submatrix contest) {
    CandidateSubset all = new CandidateSubset(contest);
    for (int candidate = 0; candidate < contest.candidates(); candidate++) {
      all.toggle(candidate);
    }
    CandidateSubset grown = fromBestNode(contest);
    CandidateSubset shrunk = descend(all);
    return shrunk.beats(grown) ? shrunk : grown;
  }

  /** The end of the descent from the best single node. */
  static CandidateSubset fromBestNode(Submatrix contest) {
    return descend(bestNode(contest));
  }

  static CandidateSubset bestNode(Submatrix contest) {
    CandidateSubset single = new CandidateSubset(contest);
    single.toggle(0);
    BestSubset leader = new BestSubset(single);
    for (int candidate = 1; candidate < contest.candidates(); candidate++) {
      single.toggle(candidate - 1);
      single.toggle(candidate);
      leader.offer(single);
    }
    return leader.best();
  }

  private static CandidateSubset descend(CandidateSubset start) {
    BestSubset leader = new LocalSubsetSearch(start).step();
    while (leader.hasChanged()) {
      leader = new LocalSubsetSearch(leader.best()).step();
    }
    return leader.best();
  }

  private BestSubset step() {
    for (int i = 0; members.length > 1 && i < members.length; i++) {
      if (isHopeless(total - slopes[members[i]], members.length - 1)) {
        break;
      }
      leader.offerToggled(set, members[i]);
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
    return leader;
  }

  /** Offers the set, whose slopes add up to {@code sum}, with each of the others. */
  private void offerAdditions(double sum) {
    for (int other : others) {
      if (isHopeless(sum + slopes[other], set.size() + 1)) {
        break;
      }
      leader.offerToggled(set, other);
    }
  }

  /** The tangent bound for a set of this size whose slopes add up to {@code sum}. */
  private boolean isHopeless(double sum, int size) {
    return leader.rulesOut(exponent * sum / size, (exponent - 1) * total / members.length);
  }
}
