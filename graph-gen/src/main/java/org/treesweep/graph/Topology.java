package org.treesweep.graph;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesweep.random.Seed;

/**
 * A simple and connected graph on the nodes {@code 0..nodes()-1}. Immutable.
 *
 * <p>Links are numbered in the order (lower end, higher end). Each has a delay, which routes
 * minimise, and a cost. Both are non-negative fixed-point integers with {@link #decimals()}
 * decimals, so ties are exact; all delays together, and all costs, stay within {@link
 * #MOST_TOTAL_WEIGHT}.
 *
 * <p>An arc is a link seen from one end. A node's arcs run from {@link #firstArc} up to {@link
 * #endArc}, lowest neighbour first.
 *
 * <p>Unless the topology {@link #isSymmetric}, a link's two directions may differ in weight, and
 * one may not exist. {@link #delayFrom} and {@link #costFrom} then tell them apart.
 */
public final class Topology implements Serializable {
  /** The most that all delays, or all costs, may add up to. */
  public static final long MOST_TOTAL_WEIGHT = 1L << 60;

  /** The delay and the cost of a direction that does not exist. */
  public static final long NO_WAY = -1;

  private static final long serialVersionUID = 1;

  private final int[] firstArc;
  private final int[] head;
  private final int[] arcLink;
  private final int[] low;
  private final int[] high;
  private final long[] delay;
  private final long[] cost;
  private final long uniformDelay;
  private final Details details;

  /** The ranks that settle ties between routes; null if the usual rule does. */
  private final @Nullable NextHopRanks ranks;

  /** The weights of each {@link #direction}; null if the topology is symmetric. */
  private final @Nullable Directed directed;

  record Directed(long[] delay, long[] cost) implements Serializable {}

  /** What a topology carries beside its links. */
  record Details(
      int decimals,
      @Nullable Positions positions,
      @Nullable NodeNames names,
      @Nullable Regions regions,
      @Nullable NextHopRanks ranks)
      implements Serializable {}

  Topology(int nodes, int[] low, int[] high, long[] delay, long[] cost, Details details) {
    this(nodes, low, high, delay, cost, details, null);
  }

  Topology(
      int nodes,
      int[] low,
      int[] high,
      long[] delay,
      long[] cost,
      Details details,
      @Nullable Directed directed) {
    this.directed = directed;
    this.low = low;
    this.high = high;
    this.delay = delay;
    this.cost = Arrays.equals(delay, cost) ? delay : cost;
    this.details = details;
    // Over a link of no delay, two nodes could each prefer the other.
    ranks =
        details.ranks() != null && Arrays.stream(delay).allMatch(each -> each > 0)
            ? details.ranks()
            : null;
    firstArc = new int[nodes + 1];
    long uniform = low.length == 0 ? 1 : delay[0];
    for (int link = 0; link < low.length; link++) {
      firstArc[low[link] + 1]++;
      firstArc[high[link] + 1]++;
      uniform = delay[link] == uniform ? uniform : 0;
    }
    uniformDelay = directed == null ? uniform : 0;
    for (int node = 0; node < nodes; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    head = new int[2 * low.length];
    arcLink = new int[2 * low.length];
    int[] free = firstArc.clone();
    for (int link = 0; link < low.length; link++) {
      head[free[low[link]]] = high[link];
      arcLink[free[low[link]]++] = link;
      head[free[high[link]]] = low[link];
      arcLink[free[high[link]]++] = link;
    }
  }

  public static TopologyBuilder builder(int nodes) {
    return new TopologyBuilder(nodes);
  }

  /**
   * A builder that has this topology's nodes, decimals, positions, names, regions and rule for
   * ties, and no link.
   */
  public TopologyBuilder withoutLinks() {
    return new TopologyBuilder(nodes(), details);
  }

  /**
   * A copy with some of the nodes, and those links between them that pass a test. Node {@code i} of
   * the copy is {@code nodes[i]}. Weights, directions, ids, labels, positions and the rule for ties
   * are kept, and regions too if every node is.
   *
   * @param nodes in ascending order. The links that are kept must connect them.
   */
  public Topology part(int[] nodes, IntPredicate keepsLink) {
    return Subgraph.of(this, details, nodes, keepsLink);
  }

  public int nodes() {
    return firstArc.length - 1;
  }

  public int links() {
    return low.length;
  }

  public int degree(int node) {
    return firstArc[node + 1] - firstArc[node];
  }

  public int firstArc(int node) {
    return firstArc[node];
  }

  /** One past the node's last arc. */
  public int endArc(int node) {
    return firstArc[node + 1];
  }

  /** The neighbour that an arc leads to. */
  public int head(int arc) {
    return head[arc];
  }

  /** The link that an arc runs along. */
  public int link(int arc) {
    return arcLink[arc];
  }

  /** The link between two nodes, or -1. */
  public int linkBetween(int u, int v) {
    int arc = Arrays.binarySearch(head, firstArc[u], firstArc[u + 1], v);
    return arc < 0 ? -1 : arcLink[arc];
  }

  /** The lower-numbered end of a link. */
  public int low(int link) {
    return low[link];
  }

  /** The higher-numbered end of a link. */
  public int high(int link) {
    return high[link];
  }

  /** The end of a link that is not {@code node}. */
  public int opposite(int link, int node) {
    return low[link] + high[link] - node;
  }

  /** A link's delay. Where its directions differ, it is that of the lighter one. */
  public long delay(int link) {
    return delay[link];
  }

  /** A link's cost. Where its directions differ, it is that of the one with less delay. */
  public long cost(int link) {
    return cost[link];
  }

  /** Whether every link can be crossed both ways, at the same delay and cost. */
  public boolean isSymmetric() {
    return directed == null;
  }

  /** Numbers the ways to cross a link: twice its number from its lower end, and one more back. */
  public int direction(int link, int from) {
    return 2 * link + (from == low[link] ? 0 : 1);
  }

  /** The node that a {@link #direction} leaves. */
  public int tail(int direction) {
    return direction % 2 == 0 ? low[direction / 2] : high[direction / 2];
  }

  /** The delay of crossing a link from one of its ends, or {@link #NO_WAY}. */
  public long delayFrom(int link, int from) {
    return directed == null ? delay[link] : directed.delay[direction(link, from)];
  }

  /** The cost of crossing a link from one of its ends, or {@link #NO_WAY}. */
  public long costFrom(int link, int from) {
    return directed == null ? cost[link] : directed.cost[direction(link, from)];
  }

  /** Whether a link can be crossed in both directions. */
  public boolean isTwoWay(int link) {
    return delayFrom(link, low[link]) != NO_WAY && delayFrom(link, high[link]) != NO_WAY;
  }

  /**
   * Whether ties between routes are settled as routers settle them, by the addresses of the next
   * hops. That needs a file read with {@code ties}, and no link of delay 0.
   */
  public boolean breaksTiesByAddress() {
    return ranks != null;
  }

  /**
   * Whether a node prefers one neighbour to another as its next hop, where both would do: the one
   * with the better address if {@link #breaksTiesByAddress}, and else the lower-numbered.
   */
  public boolean prefers(int node, int neighbour, int other) {
    int order = ranks == null ? 0 : Long.compare(ranks.of(node, neighbour), ranks.of(node, other));
    return order == 0 ? neighbour < other : order < 0;
  }

  /** The positive delay that all links share, or 0 if they do not. */
  public long uniformDelay() {
    return uniformDelay;
  }

  /** Whether every link's cost equals its delay. */
  public boolean costIsDelay() {
    return directed == null ? cost == delay : directed.cost == directed.delay;
  }

  /** The same graph with each link's cost as its delay too, so that routes minimise cost. */
  public Topology byCost() {
    if (costIsDelay()) {
      return this;
    }
    if (directed == null) {
      return new Topology(nodes(), low, high, cost, cost, details);
    }
    TopologyBuilder byCost = withoutLinks();
    for (int link = 0; link < links(); link++) {
      for (int from : new int[] {low[link], high[link]}) {
        long weight = costFrom(link, from);
        if (weight != NO_WAY) {
          byCost.arc(from, opposite(link, from), weight, weight);
        }
      }
    }
    return byCost.build();
  }

  /**
   * The graph on which an algorithm that assumes symmetry chooses: the links that can be crossed
   * both ways, each weighted by the sum of its two directions. Where those leave the graph in
   * pieces, as few one-way links as join them stay too, each heavier than all other links together.
   * A symmetric topology is returned as it is.
   */
  public Topology twoWay() {
    return directed == null ? this : TwoWayLinks.of(this);
  }

  /** One region alone, with its nodes numbered from 0. */
  public Topology region(int region) {
    Regions regions = regions().orElseThrow();
    int first = regions.first(region);
    TopologyBuilder inside = builder(regions.size()).decimals(decimals());
    if (ranks != null) {
      inside.nextHopRanks(
          ranks.renumbered(
              IntStream.range(0, nodes())
                  .map(node -> regions.of(node) == region ? node - first : -1)
                  .toArray()));
    }
    for (int link = 0; link < links(); link++) {
      if (regions.of(low[link]) == region && regions.of(high[link]) == region) {
        inside.link(low[link] - first, high[link] - first, delay[link], cost[link]);
      }
    }
    return inside.build();
  }

  /** How many of a weight's digits are decimals. */
  public int decimals() {
    return details.decimals();
  }

  /** A fixed-point weight, or a sum or mean of them, in the user's units. */
  public double real(double weight) {
    return decimals() == 0 ? weight : weight / Math.pow(10, decimals());
  }

  /** A fixed-point weight in the user's units, exactly. */
  public BigDecimal exact(long weight) {
    return BigDecimal.valueOf(weight, decimals());
  }

  public Optional<Positions> positions() {
    return Optional.ofNullable(details.positions());
  }

  public Optional<Regions> regions() {
    return Optional.ofNullable(details.regions());
  }

  /** The node's id in its file, or its number. */
  public String id(int node) {
    NodeNames names = details.names();
    return names == null ? Integer.toString(node) : names.ids().get(node);
  }

  /** The node's label in its file, or its id. */
  public String label(int node) {
    NodeNames names = details.names();
    return names == null ? id(node) : names.labels().get(node);
  }

  /** A hash of the links and their weights. The rule for ties is no part of it. */
  public Seed fingerprint() {
    Seed hash = new Seed(nodes()).with(decimals());
    for (int link = 0; link < links(); link++) {
      hash = hash.with(low[link]).with(high[link]).with(delay[link]).with(cost[link]);
    }
    for (int way = 0; directed != null && way < 2 * links(); way++) {
      hash = hash.with(directed.delay[way]).with(directed.cost[way]);
    }
    return hash;
  }
}
