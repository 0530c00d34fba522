package org.treesweep.rendezvous;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Routes;

/**
 * The method with no short cut: paths are walked, and every set's loads are summed afresh. Powers
 * are taken in longs where they fit, so that the benchmark's rival is not slow for no reason.
 */
public final class PlainPriorities {
  private final Topology topology;
  private final int exponent;
  private final List<Integer> candidates;
  private final long[][] crossings;

  private record Scored(List<Integer> set, BigInteger sum) {}

  public PlainPriorities(Routes routes, int[] hosts, int[] candidates, int exponent) {
    topology = routes.topology();
    this.exponent = exponent;
    this.candidates = Arrays.stream(candidates).sorted().boxed().toList();
    crossings = new long[topology.nodes()][topology.links()];
    for (int candidate : candidates) {
      for (int host : hosts) {
        int[] path = routes.toward(candidate).path(host);
        for (int i = 1; i < path.length; i++) {
          crossings[candidate][topology.linkBetween(path[i - 1], path[i])]++;
        }
      }
    }
  }

  /** The levels in the form of {@link #levels()}. */
  public static List<List<Integer>> lists(Levels levels) {
    return IntStream.range(0, levels.count())
        .mapToObj(level -> Arrays.stream(levels.nodes(level)).boxed().toList())
        .toList();
  }

  /** The levels, best first. */
  public List<List<Integer>> levels() {
    List<List<Integer>> levels = new ArrayList<>();
    List<Integer> remaining = new ArrayList<>(candidates);
    Map<List<Integer>, List<Integer>> searched = new HashMap<>();
    while (true) {
      List<Integer> out = new ArrayList<>(remaining);
      for (int node : remaining) {
        out.removeAll(searched.computeIfAbsent(neighbourhood(node, remaining), this::best));
      }
      if (out.isEmpty()) {
        break;
      }
      levels.add(0, out);
      remaining.removeAll(out);
    }
    List<Integer> top = best(remaining);
    remaining.removeAll(top);
    levels.addAll(0, List.of(top, remaining));
    levels.removeIf(List::isEmpty);
    return levels;
  }

  private List<Integer> best(List<Integer> nodes) {
    return nodes.size() <= 20 ? exhaustive(nodes) : local(nodes);
  }

  public List<Integer> exhaustive(List<Integer> nodes) {
    Scored best = score(nodes);
    for (int mask = 1; mask < 1 << nodes.size(); mask++) {
      List<Integer> set = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        if ((mask >> i & 1) == 1) {
          set.add(nodes.get(i));
        }
      }
      best = better(best, score(set));
    }
    return best.set();
  }

  public List<Integer> local(List<Integer> nodes) {
    Scored single = nodes.stream().map(node -> score(List.of(node))).reduce(this::better).get();
    return better(descend(single, nodes), descend(score(nodes), nodes)).set();
  }

  private Scored descend(Scored start, List<Integer> nodes) {
    Scored best = start;
    for (int u : nodes) {
      List<Integer> changed = toggled(start.set(), u);
      if (!changed.isEmpty()) {
        best = better(best, score(changed));
      }
      for (int v : start.set().contains(u) ? List.<Integer>of() : start.set()) {
        best = better(best, score(toggled(changed, v)));
      }
    }
    return best.equals(start) ? start : descend(best, nodes);
  }

  private static List<Integer> toggled(List<Integer> set, Integer node) {
    List<Integer> changed = new ArrayList<>(set);
    if (!changed.remove(node)) {
      changed.add(node);
      Collections.sort(changed);
    }
    return changed;
  }

  private Scored score(List<Integer> set) {
    long[] loads = new long[topology.links()];
    for (int node : set) {
      for (int link = 0; link < loads.length; link++) {
        loads[link] += crossings[node][link];
      }
    }
    double most = 0;
    for (int link = 0; link < loads.length; link++) {
      most = Math.max(most, (double) loads[link] * topology.cost(link));
    }
    if (Math.pow(most, exponent) * loads.length < 1e18) {
      long sum = 0;
      for (int link = 0; link < loads.length; link++) {
        long term = 1;
        for (int i = 0; i < exponent; i++) {
          term *= loads[link] * topology.cost(link);
        }
        sum += term;
      }
      return new Scored(List.copyOf(set), BigInteger.valueOf(sum));
    }
    BigInteger sum = BigInteger.ZERO;
    for (int link = 0; link < loads.length; link++) {
      BigInteger cost = BigInteger.valueOf(topology.cost(link));
      sum = sum.add(cost.multiply(BigInteger.valueOf(loads[link])).pow(exponent));
    }
    return new Scored(List.copyOf(set), sum);
  }

  private Scored better(Scored a, Scored b) {
    int order =
        a.sum()
            .multiply(BigInteger.valueOf(b.set().size()).pow(exponent))
            .compareTo(b.sum().multiply(BigInteger.valueOf(a.set().size()).pow(exponent)));
    if (order == 0) {
      order = b.set().size() - a.set().size();
    }
    for (int i = 0; order == 0 && i < a.set().size(); i++) {
      order = a.set().get(i) - b.set().get(i);
    }
    return order <= 0 ? a : b;
  }

  private List<Integer> neighbourhood(int start, List<Integer> remaining) {
    Set<Integer> seen = new TreeSet<>(Set.of(start));
    Deque<Integer> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      int node = open.remove();
      for (int arc = topology.firstArc(node); arc < topology.endArc(node); arc++) {
        if (seen.add(topology.head(arc)) && !remaining.contains(topology.head(arc))) {
          open.add(topology.head(arc));
        }
      }
    }
    return seen.stream().filter(remaining::contains).toList();
  }
}
