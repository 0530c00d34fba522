package org.treesweep.rendezvous.internal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.Topology;

/**
 * Font and Mlynek's method for ranking candidate RPs (Fig. 2). Each remaining node names the best
 * subset of itself and its neighbours. The nodes that nobody names are eliminated, and form a
 * level. When a round eliminates none, the best subset of the rest is the top level.
 */
public final class Elimination {
  private final RpInstance instance;
  private final Topology topology;
  private final int exponent;
  private final BitSet remaining = new BitSet();

  /** The best subset of each neighbourhood so far. Most are the same from round to round. */
  private final Map<BitSet, BitSet> searched = new HashMap<>();

  /** What a {@code Priorities} is made of. The levels are best first, and none is empty. */
  public record Result(List<BitSet> levels, int finalists, int localNeighbourhoods) {}

  public Elimination(RpInstance instance, int exponent) {
    this.instance = instance;
    this.exponent = exponent;
    topology = instance.topology();
    Arrays.stream(instance.candidates()).forEach(remaining::set);
  }

  Result run() {
    List<BitSet> levels = new ArrayList<>();
    for (BitSet out = allZeroColumns(); !out.isEmpty(); out = allZeroColumns()) {
      levels.add(out);
      remaining.andNot(out);
    }
    long local =
        searched.keySet().stream()
            .filter(nodes -> !ExactSubsetSearch.isFeasible(nodes.cardinality()))
            .count();
    BitSet top = bestSubset(remaining);
    BitSet second = (BitSet) remaining.clone();
    second.andNot(top);
    levels.add(second);
    levels.add(top);
    Collections.reverse(levels);
    levels.removeIf(BitSet::isEmpty);
    return new Result(List.copyOf(levels), remaining.cardinality(), (int) local);
  }

  /** The Combination Matrix: a row for each remaining node, in ascending order. */
  List<BitSet> combinationMatrix() {
    return neighbourhoods().stream()
        .map(nodes -> searched.computeIfAbsent(nodes, this::bestSubset))
        .toList();
  }

  /** The best subset of all remaining nodes: before {@link #run}, of all candidates. */
  public BitSet bestSubset() {
    return bestSubset(remaining);
  }

  private BitSet bestSubset(BitSet nodes) {
    Submatrix part = new Submatrix(instance, nodes, exponent);
    return ExactSubsetSearch.isFeasible(part.candidates())
        ? ExactSubsetSearch.best(part).nodes()
        : LocalSubsetSearch.best(part).nodes();
  }

  private BitSet allZeroColumns() {
    BitSet unnamed = (BitSet) remaining.clone();
    combinationMatrix().forEach(unnamed::andNot);
    return unnamed;
  }

  /**
   * Each remaining node with its neighbours. Two are neighbours if a link joins them, or a path
   * whose inner nodes are all eliminated: that is, if both touch one island of eliminated nodes.
   */
  private List<BitSet> neighbourhoods() {
    DisjointSets islands = new DisjointSets(topology.nodes());
    for (int link = 0; link < topology.links(); link++) {
      if (!remaining.get(topology.low(link)) && !remaining.get(topology.high(link))) {
        islands.union(topology.low(link), topology.high(link));
      }
    }
    // For each island, the remaining nodes that touch it. A remaining node counts as an
    // island that touches only itself.
    BitSet[] reached = new BitSet[topology.nodes()];
    Arrays.setAll(reached, node -> new BitSet());
    int[] nodes = remaining.stream().toArray();
    for (int node : nodes) {
      reached[node].set(node);
      for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
        if (!remaining.get(topology.head(arc))) {
          reached[islands.find(topology.head(arc))].set(node);
        }
      }
    }
    List<BitSet> neighbourhoods = new ArrayList<>();
    for (int node : nodes) {
      BitSet neighbourhood = (BitSet) reached[node].clone();
      for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
        neighbourhood.or(reached[islands.find(topology.head(arc))]);
      }
      neighbourhoods.add(neighbourhood);
    }
    return neighbourhoods;
  }
}
