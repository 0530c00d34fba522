package org.treesweep.rendezvous.internal.algorithms;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * A subset of the candidates of a {@link Submatrix}, with the sum of their rows kept up to date.
 */
final class CandidateSubset {
  private final Submatrix matrix;
  private final BitSet members;
  private final long[] crossings;
  private int size;

  /** The empty set. */
  CandidateSubset(Submatrix matrix) {
    this(matrix, new BitSet(), new long[matrix.links()]);
  }

  private CandidateSubset(Submatrix matrix, BitSet members, long[] crossings) {
    this.matrix = matrix;
    this.members = members;
    this.crossings = crossings;
    size = members.cardinality();
  }

  CandidateSubset copy() {
    return new CandidateSubset(matrix, (BitSet) members.clone(), crossings.clone());
  }

  Submatrix matrix() {
    return matrix;
  }

  int size() {
    return size;
  }

  boolean has(int candidate) {
    return members.get(candidate);
  }

  /** The members' crossings of a link, summed. */
  long crossings(int link) {
    return crossings[link];
  }

  /** The most that a link's crossings times its cost come to. */
  double greatestLoad() {
    double greatest = 0;
    for (int link = 0; link < crossings.length; link++) {
      double load = (double) crossings[link] * matrix.cost(link);
      // Math.max is slower, for the sake of NaN.
      if (load > greatest) {
        greatest = load;
      }
    }
    return greatest;
  }

  /** Adds a candidate that is out, or removes one that is in. */
  void toggle(int candidate) {
    members.flip(candidate);
    int sign = members.get(candidate) ? 1 : -1;
    size += sign;
    int[] row = matrix.row(candidate);
    for (int link = 0; link < row.length; link++) {
      crossings[link] += (long) sign * row[link];
    }
  }

  /** The members by their numbers in the topology. */
  BitSet nodes() {
    BitSet nodes = new BitSet();
    members.stream().forEach(candidate -> nodes.set(matrix.node(candidate)));
    return nodes;
  }

  /**
   * Whether this set has the lower score, compared exactly. A tie goes to the larger set, and then
   * to the one with the lowest candidate that the other lacks.
   */
  boolean beats(CandidateSubset other) {
    int order = compareScores(other);
    if (order != 0) {
      return order < 0;
    }
    if (size != other.size) {
      return size > other.size;
    }
    BitSet apart = (BitSet) members.clone();
    apart.xor(other.members);
    return !apart.isEmpty() && members.get(apart.nextSetBit(0));
  }

  /**
   * Inequality (1) without its fractions: compares the sum of (M a)^n with the sum of (N b)^n,
   * where this set has N members and the summed loads a, and the other has M and b.
   */
  private int compareScores(CandidateSubset other) {
    double largest = Math.max(greatestLoad(), other.greatestLoad());
    double bound = BestSubset.power(largest * Math.max(size, other.size), matrix.exponent());
    if (bound * crossings.length > 0x1p62) {
      return compareHugeScores(other);
    }
    return Long.compare(powerSum(other.size), other.powerSum(size));
  }

  private long powerSum(int factor) {
    long sum = 0;
    for (int link = 0; link < crossings.length; link++) {
      long base = crossings[link] * factor * matrix.cost(link);
      long power = base;
      for (int i = 1; base > 1 && i < matrix.exponent(); i++) {
        power *= base;
      }
      sum += power;
    }
    return sum;
  }

  /** Terms on both sides cancel first, which settles most ties without a power. */
  private int compareHugeScores(CandidateSubset other) {
    Map<BigInteger, Integer> terms = new HashMap<>();
    for (int link = 0; link < crossings.length; link++) {
      long mine = Math.multiplyExact(crossings[link], other.size);
      long theirs = Math.multiplyExact(other.crossings[link], size);
      if (mine != theirs) {
        BigInteger cost = BigInteger.valueOf(matrix.cost(link));
        terms.merge(cost.multiply(BigInteger.valueOf(mine)), 1, Integer::sum);
        terms.merge(cost.multiply(BigInteger.valueOf(theirs)), -1, Integer::sum);
      }
    }
    terms.remove(BigInteger.ZERO);
    terms.values().removeIf(times -> times == 0);
    return terms.isEmpty() ? 0 : sign(terms, matrix.exponent());
  }

  /** The sign of the sum of times * base^exponent, in whole numbers if rounding could turn it. */
  private static int sign(Map<BigInteger, Integer> terms, int exponent) {
    double largest = Collections.max(terms.keySet()).doubleValue();
    double sum = 0;
    double magnitude = 0;
    for (Map.Entry<BigInteger, Integer> term : terms.entrySet()) {
      double value =
          term.getValue() * BestSubset.power(term.getKey().doubleValue() / largest, exponent);
      sum += value;
      magnitude += Math.abs(value);
    }
    if (Math.abs(sum) > BestSubset.SLACK * magnitude) {
      return sum < 0 ? -1 : 1;
    }
    BigInteger exact = BigInteger.ZERO;
    for (Map.Entry<BigInteger, Integer> term : terms.entrySet()) {
      exact = exact.add(term.getKey().pow(exponent).multiply(BigInteger.valueOf(term.getValue())));
    }
    return exact.signum();
  }
}
