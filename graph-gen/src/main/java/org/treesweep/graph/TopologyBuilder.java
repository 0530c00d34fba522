package org.treesweep.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.internal.LinkOrder;
import org.treesweep.settings.BadInputException;

/**
 * Builds a {@link Topology} from links given in any order. Self-loops are dropped, and of parallel
 * links the lightest is kept: least delay, then least cost.
 */
public final class TopologyBuilder {
  private final int nodes;
  private int count;
  private int[] low;
  private int[] high;
  private long[] delay;
  private long[] cost;
  private int decimals;
  private @Nullable Positions positions;
  private @Nullable NodeNames names;
  private @Nullable Regions regions;

  TopologyBuilder(int nodes) {
    this.nodes = nodes;
    int room = 2 * nodes + 1;
    low = new int[room];
    high = new int[room];
    delay = new long[room];
    cost = new long[room];
  }

  /** Adds a link whose delay and cost are both {@code weight}. */
  public TopologyBuilder link(int u, int v, long weight) {
    return link(u, v, weight, weight);
  }

  /** Adds a link. */
  public TopologyBuilder link(int u, int v, long linkDelay, long linkCost) {
    if (linkDelay < 0 || linkCost < 0) {
      throw new IllegalArgumentException("The link " + u + "-" + v + " has a negative weight");
    }
    if (Objects.checkIndex(u, nodes) == Objects.checkIndex(v, nodes)) {
      return this;
    }
    if (count == low.length) {
      low = Arrays.copyOf(low, 2 * count);
      high = Arrays.copyOf(high, 2 * count);
      delay = Arrays.copyOf(delay, 2 * count);
      cost = Arrays.copyOf(cost, 2 * count);
    }
    low[count] = Math.min(u, v);
    high[count] = Math.max(u, v);
    delay[count] = linkDelay;
    cost[count++] = linkCost;
    return this;
  }

  /** Says how many of a weight's digits are decimals; none by default. */
  public TopologyBuilder decimals(int value) {
    decimals = value;
    return this;
  }

  public TopologyBuilder positions(Positions value) {
    positions = value;
    return this;
  }

  public TopologyBuilder names(NodeNames value) {
    names = value;
    return this;
  }

  public TopologyBuilder regions(Regions value) {
    regions = value;
    return this;
  }

  /** The topology, which must be connected. */
  public Topology build() {
    int[] kept = lightestInOrder();
    int[] lows = new int[kept.length];
    int[] highs = new int[kept.length];
    long[] delays = new long[kept.length];
    long[] costs = new long[kept.length];
    DisjointSets components = new DisjointSets(nodes);
    for (int link = 0; link < kept.length; link++) {
      lows[link] = low[kept[link]];
      highs[link] = high[kept[link]];
      delays[link] = delay[kept[link]];
      costs[link] = cost[kept[link]];
      components.union(lows[link], highs[link]);
    }
    if (components.count() != 1) {
      throw new IllegalArgumentException(
          "A topology must be connected, but has " + components.count() + " components");
    }
    checkTotal(delays);
    checkTotal(costs);
    return new Topology(
        nodes,
        lows,
        highs,
        delays,
        costs,
        new Topology.Details(decimals, positions, names, regions));
  }

  private int[] lightestInOrder() {
    int[] order = new int[count];
    Arrays.setAll(order, i -> i);
    order = LinkOrder.byEnds(nodes, order, low, high);
    int kept = 0;
    for (int link : order) {
      int last = kept == 0 ? -1 : order[kept - 1];
      if (last < 0 || low[last] != low[link] || high[last] != high[link]) {
        order[kept++] = link;
      } else if (delay[link] < delay[last]
          || (delay[link] == delay[last] && cost[link] < cost[last])) {
        order[kept - 1] = link;
      }
    }
    return Arrays.copyOf(order, kept);
  }

  private static void checkTotal(long[] weights) {
    long room = Topology.MOST_TOTAL_WEIGHT;
    for (long weight : weights) {
      room -= weight;
      if (room < 0) {
        throw new BadInputException(
            "The links' weights add up to more than 2^60 of their smallest unit. Use a larger unit"
                + " or fewer decimals.");
      }
    }
  }
}
