package org.treesweep.steiner.internal.algorithms.cuts;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.steiner.internal.algorithms.WorkBudget;
import org.treesweep.steiner.internal.algorithms.directed.DirectedInstance;
import org.treesweep.steiner.internal.algorithms.directed.OutTree;

/**
 * The linear program of the directed cut formulation, on the rows found so far: a value from 0 to 1
 * for each arc, at the least total cost.
 *
 * <p>It is solved roughly, by the primal-dual hybrid gradient method with Halpern's anchoring. That
 * needs no factorisation, goes on where it stopped when rows come and go, and takes a known number
 * of steps. Floating point only suggests dual values. {@link #safeBound} turns any such values into
 * a proof in whole numbers.
 *
 * <p>No library solves it, since a budget needs work that can be counted, and the same digits on
 * every machine.
 */
final class CutProgram {
  private static final int ITERATIONS = 100;

  /** No row is added once the rows have so many terms, which take 16 MB. */
  private static final long MOST_TERMS = 4_000_000;

  /** An iteration handles so many terms in the time of a step. */
  private static final int TERMS_PER_STEP = 8;

  private static final int FINEST_SHIFT = 24;

  final DirectedInstance instance;
  final double[] values;
  private final Map<Inequality, Inequality> rows = new LinkedHashMap<>();
  private long terms;

  /** The cost that weighs as much as a change of 1 in an arc's value. It sets the step sizes. */
  private double balance;

  /** Starts from the cuts of a dual ascent. */
  CutProgram(DirectedInstance instance, WorkBudget budget) {
    this.instance = instance;
    values = new double[instance.arcs()];
    DirectedAscent.Listener listener =
        (arcs, count, amount) -> {
          Inequality row = Inequality.cut(Arrays.copyOf(arcs, count));
          row.dual = (double) amount;
          add(row);
        };
    DirectedAscent ascent = new DirectedAscent(instance, instance.cost, budget, listener);
    for (int arc : ascent.tree().map(OutTree::arcs).orElse(new int[0])) {
      values[arc] = 1;
    }
    double[] duals = rows.keySet().stream().mapToDouble(row -> row.dual).sorted().toArray();
    balance = duals.length == 0 ? 1 : duals[duals.length / 2];
  }

  /** Goes on from the program of a problem that holds this one. That program stays as it is. */
  CutProgram(DirectedInstance instance, CutProgram whole) {
    this.instance = instance;
    values = new double[instance.arcs()];
    balance = whole.balance;
    int[] number = new int[whole.values.length];
    int arc = 0;
    for (int old = 0; old < number.length; old++) {
      if (arc < values.length && instance.direction[arc] == whole.instance.direction[old]) {
        values[arc] = whole.values[old];
        number[old] = arc++;
      } else {
        number[old] = -1;
      }
    }
    whole.rows.keySet().forEach(row -> add(row.renumbered(number)));
  }

  long terms() {
    return terms;
  }

  /** Drops the rows without a dual value, adds violated ones, and moves toward the optimum. */
  void round(UniformRandomProvider random, WorkBudget budget) {
    for (Iterator<Inequality> each = rows.keySet().iterator(); each.hasNext(); ) {
      Inequality row = each.next();
      if (row.dual == 0) {
        terms -= row.size();
        each.remove();
      }
    }
    Separation.violated(instance, values, random, budget).forEach(this::add);
    iterate(rows.keySet().toArray(new Inequality[0]), budget);
  }

  private void add(Inequality row) {
    Inequality known = rows.get(row);
    if (known != null) {
      known.dual += row.dual;
    } else if (row.size() > 0 && terms < MOST_TERMS) {
      rows.put(row, row);
      terms += row.size();
    }
  }

  private void iterate(Inequality[] active, WorkBudget budget) {
    double[] cost = Arrays.stream(instance.cost).asDoubleStream().toArray();
    double[] stepSize = primalStepSizes(active);
    double[] primalAnchor = values.clone();
    double[] dualAnchor = Arrays.stream(active).mapToDouble(row -> row.dual).toArray();
    double[] primal = primalAnchor.clone();
    double[] dual = dualAnchor.clone();
    double[] reflected = new double[cost.length];
    double[] reduced = cost.clone();
    for (Inequality row : active) {
      row.subtractFrom(reduced, row.dual);
    }
    for (int done = 0; done < ITERATIONS && !budget.isSpent(); done++) {
      budget.spend(1 + (terms + 2L * cost.length + 12L * active.length) / TERMS_PER_STEP);
      double pull = 1.0 / (done + 2);
      for (int arc = 0; arc < cost.length; arc++) {
        values[arc] = Math.max(0, Math.min(1, primal[arc] - stepSize[arc] * reduced[arc]));
        reflected[arc] = 2 * values[arc] - primal[arc];
        primal[arc] = reflected[arc] + pull * (primalAnchor[arc] - reflected[arc]);
        reduced[arc] = cost[arc];
      }
      for (int i = 0; i < active.length; i++) {
        Inequality row = active[i];
        row.dual = Math.max(0, dual[i] + balance / row.size() * row.shortfall(reflected));
        double mirrored = 2 * row.dual - dual[i];
        dual[i] = mirrored + pull * (dualAnchor[i] - mirrored);
        if (dual[i] != 0) {
          row.subtractFrom(reduced, dual[i]);
        }
      }
    }
    rebalance(active, primalAnchor, dualAnchor, stepSize);
  }

  /** The diagonal step sizes of Pock and Chambolle: the more rows hold an arc, the smaller. */
  private double[] primalStepSizes(Inequality[] active) {
    double[] count = new double[values.length];
    for (Inequality row : active) {
      for (int arc : row.plus) {
        count[arc]++;
      }
      for (int arc : row.minus) {
        count[arc]++;
      }
    }
    return Arrays.stream(count).map(each -> 1 / (balance * Math.max(1, each))).toArray();
  }

  /** Moves the balance toward the ratio of the distances that the two sides have just covered. */
  private void rebalance(
      Inequality[] active, double[] oldValues, double[] oldDuals, double[] stepSize) {
    double primal = 0;
    for (int arc = 0; arc < values.length; arc++) {
      double change = values[arc] - oldValues[arc];
      primal += change * change / stepSize[arc];
    }
    double dual = 0;
    for (int i = 0; i < active.length; i++) {
      double change = active[i].dual - oldDuals[i];
      dual += change * change * active[i].size() / balance;
    }
    if (primal > 0 && dual > 0) {
      balance *= Math.max(0.5, Math.min(2, Math.sqrt(Math.sqrt(dual / (2 * primal)))));
    }
  }

  /**
   * The bound of the dual values, once they are rounded down to a fixed point. Any values that are
   * not negative give a true bound, if each arc that they overcharge pays its excess back. The unit
   * is as fine as leaves every sum below 2^60.
   */
  DualBound safeBound() {
    double total = (double) (1 + Arrays.stream(instance.cost).sum());
    for (Inequality row : rows.keySet()) {
      total += row.dual * (row.size() + 1);
    }
    int shift = Math.min(FINEST_SHIFT, 58 - Math.getExponent(total));
    if (shift < 0) {
      return DualBound.none(instance);
    }
    long[] reduced = Arrays.stream(instance.cost).map(cost -> cost << shift).toArray();
    long base = 0;
    for (Inequality row : rows.keySet()) {
      long dual = (long) Math.scalb(row.dual, shift);
      base += dual * row.least;
      for (int arc : row.plus) {
        reduced[arc] -= dual;
      }
      for (int arc : row.minus) {
        reduced[arc] += dual;
      }
    }
    for (int arc = 0; arc < reduced.length; arc++) {
      base += Math.min(0, reduced[arc]);
      reduced[arc] = Math.max(0, reduced[arc]);
    }
    return new DualBound(instance, base, reduced, shift);
  }
}
