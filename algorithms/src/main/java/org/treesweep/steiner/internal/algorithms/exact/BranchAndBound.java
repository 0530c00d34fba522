package org.treesweep.steiner.internal.algorithms.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.steiner.internal.algorithms.SteinerInstance;
import org.treesweep.steiner.internal.algorithms.WeightArrays;
import org.treesweep.steiner.internal.algorithms.WorkBudget;
import org.treesweep.steiner.internal.algorithms.heuristics.RootedMst;
import org.treesweep.steiner.internal.algorithms.heuristics.TreeLocalSearch;
import org.treesweep.steiner.internal.algorithms.reductions.InstanceEditor;
import org.treesweep.steiner.internal.algorithms.reductions.Reduction;

/**
 * Searches for a tree that is cheaper than the incumbent. Each subproblem is reduced and bounded,
 * and then split on a node: that is made a terminal in one half, and deleted in the other.
 *
 * <p>If a cheaper tree exists, a best one is in some open subproblem. So the search can stop at any
 * time with a true bound, and go on later.
 */
final class BranchAndBound {
  /**
   * While the open subproblems have fewer links than this, the one of least bound is next. Above it
   * the newest is, which takes less memory.
   */
  private static final long ROOMY = 500_000;

  /** With more links than this in the open subproblems, the search stops for want of memory. */
  private static final long FULL = 3_000_000;

  private static final int ROOTS_AT_TOP = 5;
  private static final int ROOTS_BELOW = 2;

  /**
   * The dynamic program solves a subproblem if it takes no longer than so many passes over the
   * graph.
   */
  private static final int CHEAP_SWEEPS = 150;

  private final Incumbent incumbent;
  private final UniformRandomProvider random;
  private final PriorityQueue<Open> byBound =
      new PriorityQueue<>(Comparator.comparingLong(Open::bound).thenComparingLong(Open::age));
  private final Deque<Open> dive = new ArrayDeque<>();
  private long openLinks;
  private long age;

  /**
   * A bounded subproblem.
   *
   * @param useless links of the instance that no tree cheaper than the incumbent holds
   * @param pivot the node to split on
   */
  private record Open(SteinerInstance instance, BitSet useless, long bound, int pivot, long age) {
    InstanceEditor edits() {
      InstanceEditor edits = new InstanceEditor(instance);
      useless.stream().forEach(edits::delete);
      return edits;
    }
  }

  /** Reduces and bounds a whole problem, which has positive costs. */
  BranchAndBound(
      SteinerInstance instance,
      Incumbent incumbent,
      UniformRandomProvider random,
      WorkBudget budget) {
    this.incumbent = incumbent;
    this.random = random;
    open(instance, 0, ROOTS_AT_TOP, budget);
  }

  /** No tree costs less. It equals the incumbent's cost once that is proven to be the least. */
  long bound() {
    return Stream.concat(Stream.ofNullable(byBound.peek()), dive.stream())
        .mapToLong(Open::bound)
        .reduce(incumbent.cost(), Math::min);
  }

  /** Before any split: what is left of the whole problem, if that may hold a cheaper tree. */
  Optional<SteinerInstance> remainder() {
    return Stream.concat(byBound.stream(), dive.stream())
        .filter(open -> open.bound() < incumbent.cost())
        .findFirst()
        .map(Open::instance);
  }

  /** Splits subproblems until none is left or the budget is spent. */
  void run(WorkBudget budget) {
    while (!budget.isSpent() && openLinks < FULL && !(dive.isEmpty() && byBound.isEmpty())) {
      Open next = dive.isEmpty() ? byBound.remove() : dive.pop();
      openLinks -= next.instance().graph.links();
      if (next.bound() < incumbent.cost()) {
        budget.sweep(next.instance().graph, 6);
        InstanceEditor with = next.edits();
        with.makeTerminal(next.pivot());
        with.apply().ifPresent(half -> open(half, next.bound(), ROOTS_BELOW, budget));
        InstanceEditor without = next.edits();
        without.deleteNode(next.pivot());
        without.apply().ifPresent(half -> open(half, next.bound(), ROOTS_BELOW, budget));
      }
    }
  }

  /**
   * Shrinks a subproblem while that pays, and keeps it unless it is solved or cannot beat the
   * incumbent.
   */
  private void open(SteinerInstance start, long known, int roots, WorkBudget budget) {
    SteinerInstance instance = Reduction.reduce(start, budget);
    long bound = known;
    while (!solveDirectly(instance, budget)) {
      Open open = examine(instance, bound, roots, budget);
      bound = open.bound();
      if (bound >= incumbent.cost()) {
        return;
      }
      if (budget.isSpent() || 10L * open.useless().cardinality() < instance.graph.links()) {
        openLinks += instance.graph.links();
        if (openLinks < ROOMY) {
          byBound.add(open);
        } else {
          dive.push(open);
        }
        return;
      }
      Optional<SteinerInstance> rest = open.edits().apply();
      if (rest.isEmpty()) {
        return;
      }
      instance = Reduction.reduce(rest.get(), budget);
    }
  }

  private boolean solveDirectly(SteinerInstance instance, WorkBudget budget) {
    Topology graph = instance.graph;
    if (instance.terminals.length == 1 || instance.terminals.length == graph.nodes()) {
      incumbent.offer(instance, new RootedMst(instance, instance.cost, instance.isTerminal).links);
      return true;
    }
    long steps = DreyfusWagner.steps(instance);
    if (steps > Math.min(budget.left(), (long) CHEAP_SWEEPS * (graph.nodes() + graph.links()))) {
      return false;
    }
    budget.spend(steps);
    incumbent.offer(instance, DreyfusWagner.solve(instance));
    return true;
  }

  /**
   * Runs the dual ascent from a few roots, and builds a tree on the tight links of the best ascent.
   */
  private Open examine(SteinerInstance instance, long known, int roots, WorkBudget budget) {
    List<DualAscent> ascents = new ArrayList<>();
    long bound = known;
    int count = instance.terminals.length;
    for (int root : Draws.distinct(random, count, Math.min(roots, count))) {
      DualAscent ascent = new DualAscent(instance, instance.terminals[root], budget);
      ascents.add(ascent);
      bound = Math.max(bound, ascent.bound());
      if (bound >= incumbent.cost()) {
        return new Open(instance, new BitSet(), bound, -1, --age);
      }
    }
    DualAscent best = Collections.max(ascents, Comparator.comparingLong(DualAscent::bound));
    TreeLocalSearch search = new TreeLocalSearch(instance, budget);
    long[] guided =
        WeightArrays.scaled(
            instance.cost, link -> (best.isTight(link) ? 1 : 10) + random.nextDouble() / 100);
    int[] tree = search.improve(search.grow(guided, random));
    incumbent.offer(instance, tree);
    BitSet useless = new BitSet();
    for (DualAscent ascent : ascents) {
      budget.sweep(instance.graph, 5);
      ascent.markUseless(incumbent.cost(), useless);
    }
    return new Open(instance, useless, bound, pivot(instance, tree, best), --age);
  }

  /** The non-terminal with the most links on a good tree, and then the most tight links. */
  private static int pivot(SteinerInstance instance, int[] tree, DualAscent ascent) {
    Topology graph = instance.graph;
    long[] score = new long[graph.nodes()];
    for (int link : tree) {
      score[graph.low(link)] += graph.nodes();
      score[graph.high(link)] += graph.nodes();
    }
    for (int link = 0; link < graph.links(); link++) {
      if (ascent.isTight(link)) {
        score[graph.low(link)]++;
        score[graph.high(link)]++;
      }
    }
    return IntStream.range(0, graph.nodes())
        .filter(node -> !instance.isTerminal[node])
        .reduce((a, b) -> score[b] > score[a] ? b : a)
        .orElseThrow();
  }
}
