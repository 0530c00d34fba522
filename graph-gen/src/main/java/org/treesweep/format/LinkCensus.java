package org.treesweep.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Counts a file's distinct links, parallel links and self-loops. Takes linear time. */
final class LinkCensus {
  private final RawNetwork draft;

  /** The links that are no self-loops, those of one pair of nodes together. */
  private final int[] order;

  /** Where each pair's links start in {@link #order}, and then its length. */
  private final int[] starts;

  private int parallel;
  private int twoWay;

  LinkCensus(RawNetwork draft) {
    this.draft = draft;
    int[] links =
        IntStream.range(0, draft.links()).filter(link -> low(link) != high(link)).toArray();
    order = sorted(sorted(links, this::high), this::low);
    starts = IntStream.rangeClosed(0, order.length).filter(this::startsPair).toArray();
    for (int pair = 0; pair < distinct(); pair++) {
      int all = starts[pair + 1] - starts[pair];
      int upward = 0;
      for (int i = starts[pair]; i < starts[pair + 1]; i++) {
        upward += isUpward(order[i]) ? 1 : 0;
      }
      int reverses = draft.is(RawNetwork.Trait.DIRECTED) ? Math.min(upward, all - upward) : 0;
      twoWay += reverses;
      parallel += all - reverses - 1;
    }
  }

  int distinct() {
    return starts.length - 1;
  }

  int parallel() {
    return parallel;
  }

  int selfLoops() {
    return draft.links() - order.length;
  }

  /** Gives a notice for each kind of untidiness. */
  void report(LinkWeights weights) {
    InputFile origin = draft.origin();
    if (parallel > 0) {
      origin.notice(
          InputFile.count(parallel, "parallel link")
              + " dropped; the lightest is kept, by weight before cost.");
    }
    if (selfLoops() > 0) {
      origin.notice(InputFile.count(selfLoops(), "self-loop") + " dropped.");
    }
    if (twoWay > 0) {
      origin.notice(
          InputFile.count(twoWay, "link") + " listed in both directions, each read as one.");
      reportUneven(weights);
    }
  }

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
            named.add(
                "%s (%s and %s)"
                    .formatted(
                        draft.describe(order[starts[pair]]),
                        text(Math.min(least[0], least[1]), weights),
                        text(Math.max(least[0], least[1]), weights)));
          }
          break;
        }
      }
    }
    if (uneven > 0) {
      draft
          .origin()
          .notice(
              "the two directions differ in weight on "
                  + String.join(", ", named)
                  + (uneven > named.size() ? " and " + (uneven - named.size()) + " more" : "")
                  + "; the lighter is kept.");
    }
  }

  private static String text(long weight, LinkWeights weights) {
    return BigDecimal.valueOf(weight, weights.decimals()).stripTrailingZeros().toPlainString();
  }

  private boolean startsPair(int i) {
    return i == 0
        || i == order.length
        || low(order[i]) != low(order[i - 1])
        || high(order[i]) != high(order[i - 1]);
  }

  private boolean isUpward(int link) {
    return draft.from(link) < draft.to(link);
  }

  private int low(int link) {
    return Math.min(draft.from(link), draft.to(link));
  }

  private int high(int link) {
    return Math.max(draft.from(link), draft.to(link));
  }

  private int[] sorted(int[] links, IntUnaryOperator node) {
    int[] next = new int[draft.nodes() + 1];
    IntStream.of(links).forEach(link -> next[node.applyAsInt(link) + 1]++);
    Arrays.setAll(next, i -> i == 0 ? 0 : next[i] + next[i - 1]);
    int[] result = new int[links.length];
    IntStream.of(links).forEachOrdered(link -> result[next[node.applyAsInt(link)]++] = link);
    return result;
  }
}
