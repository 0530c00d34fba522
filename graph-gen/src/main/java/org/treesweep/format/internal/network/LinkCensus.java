package org.treesweep.format.internal.network;

import static org.treesweep.format.internal.text.InputFile.counted;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.treesweep.graph.internal.LinkOrder;

/** Counts a file's distinct links, parallel links and self-loops. Takes linear time. */
public final class LinkCensus {
  private final RawNetwork network;

  /**
   * The links other than self-loops, sorted so that those between the same two nodes stand
   * together.
   */
  private final int[] order;

  /**
   * Where the links of each pair of nodes start in {@link #order}. The last entry is the length of
   * that array.
   */
  private final int[] starts;

  private int parallel;
  private int twoWay;

  public LinkCensus(RawNetwork network) {
    this.network = network;
    int[] low = new int[network.links()];
    int[] high = new int[network.links()];
    Arrays.setAll(low, link -> Math.min(network.from(link), network.to(link)));
    Arrays.setAll(high, link -> Math.max(network.from(link), network.to(link)));
    int[] links = IntStream.range(0, low.length).filter(link -> low[link] != high[link]).toArray();
    order = LinkOrder.byEnds(network.nodes(), links, low, high);
    starts = IntStream.rangeClosed(0, order.length).filter(i -> startsPair(i, low, high)).toArray();
    for (int pair = 0; pair < distinct(); pair++) {
      int all = starts[pair + 1] - starts[pair];
      int upward = 0;
      for (int i = starts[pair]; i < starts[pair + 1]; i++) {
        upward += isUpward(order[i]) ? 1 : 0;
      }
      int reverses = network.is(RawNetwork.Trait.DIRECTED) ? Math.min(upward, all - upward) : 0;
      twoWay += reverses;
      parallel += all - reverses - 1;
    }
  }

  public int distinct() {
    return starts.length - 1;
  }

  public int parallel() {
    return parallel;
  }

  public int selfLoops() {
    return network.links() - order.length;
  }

  /** Gives a notice for each kind of untidiness. */
  public void report(LinkWeights weights) {

    if (parallel > 0) {
      network.notice(
          counted(parallel, "parallel link")
              + " dropped; the lightest is kept, by weight before cost.");
    }
    if (selfLoops() > 0) {
      network.notice(counted(selfLoops(), "self-loop") + " dropped.");
    }
    if (twoWay > 0) {
      network.notice(counted(twoWay, "link") + " listed in both directions, each read as one.");
      reportUneven(weights);
    }
  }

  /**
   * Names the first three links whose two directions differ in delay or cost, and counts the rest.
   */
  private void reportUneven(LinkWeights weights) {
    List<String> named = new ArrayList<>();
    int uneven = 0;
    for (int pair = 0; pair < distinct(); pair++) {
      for (long[] weight : List.of(weights.delay(), weights.cost())) {
        long[] least = {Long.MAX_VALUE, Long.MAX_VALUE};
        for (int i = starts[pair]; i < starts[pair + 1]; i++) {
          int way = isUpward(order[i]) ? 0 : 1;
          least[way] = Math.min(least[way], weight[order[i]]);
        }
        if (least[0] != least[1] && Math.max(least[0], least[1]) < Long.MAX_VALUE) {
          if (uneven++ < 3) {
            String lighter = text(Math.min(least[0], least[1]), weights);
            String heavier = text(Math.max(least[0], least[1]), weights);
            named.add(
                network.describe(order[starts[pair]]) + " (" + lighter + " and " + heavier + ")");
          }
          break;
        }
      }
    }
    if (uneven > 0) {
      network.notice(
          "the two directions differ in weight on "
              + String.join(", ", named)
              + (uneven > named.size() ? " and " + (uneven - named.size()) + " more" : "")
              + "; the lighter is kept.");
    }
  }

  private static String text(long weight, LinkWeights weights) {
    return BigDecimal.valueOf(weight, weights.decimals()).stripTrailingZeros().toPlainString();
  }

  private boolean startsPair(int i, int[] low, int[] high) {
    return i == 0
        || i == order.length
        || low[order[i]] != low[order[i - 1]]
        || high[order[i]] != high[order[i - 1]];
  }

  private boolean isUpward(int link) {
    return network.from(link) < network.to(link);
  }
}
