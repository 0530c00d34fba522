package org.treesweep.jobs.distances;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Distances;

/**
 * Bellman and Ford's search from every node at once, as a distance-vector protocol runs it. A node
 * tells only the delays that improved in the last step.
 *
 * <p>News begins with an index for each row of the vertex, at which that row's entries start, and
 * one for the end. An entry holds a delay in its high bits and a source in its low ones. {@link
 * Distances#checkSums} makes sure that every distance leaves the sign bit free, so an entry can
 * cross one more link and still be read as an unsigned number.
 *
 * @param delays by node number, the least known delay from each source. A step copies only the
 *     arrays that change.
 * @param changes each vertex's news, or null
 */
record DelaySearch(GraphStack.Kind kind, int rows, long[][] delays, long[][] changes)
    implements AllPairsSearch {

  /**
   * The inner loops shift by this in place of a branch, which the processor would often guess
   * wrong.
   */
  private static final int SIGN = Long.SIZE - 1;

  /** The state in which each node has just learnt of itself. */
  static DelaySearch start(GraphStack stack) {
    int rows = stack.rows();
    long[][] delays = new long[stack.nodes()][];
    long[][] changes = new long[stack.vertices()][2 * rows + 1];
    int number = 0;
    for (Topology graph : stack.graphs()) {
      for (int node = 0; node < graph.nodes(); node++, number++) {
        delays[number] = new long[graph.nodes()];
        Arrays.fill(delays[number], far(stack.kind().width()));
        delays[number][node] = 0;
        changes[GraphStack.vertex(number)][rows + 1 + GraphStack.row(number)] = node;
      }
    }
    for (long[] news : changes) {
      for (int row = 0; row <= rows; row++) {
        news[row] = rows + 1L + row;
      }
    }
    return new DelaySearch(stack.kind(), rows, delays, changes);
  }

  /** Above every distance of a graph whose rows have this width. */
  private static long far(int width) {
    return Long.MIN_VALUE >>> Integer.numberOfTrailingZeros(width);
  }

  /** For each row of the receiver, the least delays that its neighbours offer below those known. */
  @Override
  public byte @Nullable [] message(int receiver, List<Crossing> crossings) {
    Offers offers = new Offers(crossings, changes, kind.width(), rows);
    long[] news = new long[rows + 1 + offers.likelyEntries()];
    int size = rows + 1;
    for (int row = 0; row < rows; row++) {
      news[row] = size;
      if (offers.has(row)) {
        if (size + kind.width() > news.length) {
          news = Arrays.copyOf(news, Math.addExact(size + size / 2, kind.width()));
        }
        size = offers.appendBetter(row, delays[row * GraphStack.VERTICES + receiver], news, size);
      }
    }
    news[rows] = size;
    return size == rows + 1 ? null : PackedLongs.pack(news, size);
  }

  @Override
  public long bytes() {
    long words = (long) delays.length * (3 + kind.width());
    for (long[] news : changes) {
      words += news == null ? 0 : news.length;
    }
    return words * Long.BYTES;
  }

  @Override
  public boolean isDone() {
    return Arrays.stream(changes).allMatch(Objects::isNull);
  }

  @Override
  public AllPairsSearch hear(long[][] inbox) {
    long[][] next = delays.clone();
    for (int vertex = 0; vertex < changes.length; vertex++) {
      long[] news = inbox[vertex];
      for (int row = 0; news != null && row < rows; row++) {
        if (news[row] < news[row + 1]) {
          int number = row * GraphStack.VERTICES + vertex;
          next[number] = improved(delays[number], news, row);
        }
      }
    }
    return new DelaySearch(kind, rows, next, Arrays.copyOf(inbox, changes.length));
  }

  private long[] improved(long[] known, long[] news, int row) {
    int mask = kind.width() - 1;
    int shift = Integer.numberOfTrailingZeros(kind.width());
    long[] improved = known.clone();
    int end = (int) news[row + 1];
    for (int i = (int) news[row]; i < end; i++) {
      improved[(int) news[i] & mask] = news[i] >>> shift;
    }
    return improved;
  }

  @Override
  public Distances distances(Topology graph, int first) {
    long[][] table = Arrays.copyOfRange(delays, first, first + graph.nodes());
    if (!graph.isSymmetric()) {
      long far = far(kind.width());
      Arrays.setAll(
          table,
          to ->
              Arrays.stream(table[to])
                  .map(delay -> delay == far ? Distances.UNREACHABLE : delay)
                  .toArray());
    }
    return Distances.of(graph, table);
  }

  /** The news that links bring to one vertex, listed by the row that receives it. */
  private static final class Offers {
    private final int width;

    /** For each row its last offer, and for each offer the one before it. Offers count from 1. */
    private final int[] last;

    private final int[] previous;
    private final long[][] news;
    private final int[] sender;

    private final long[] step;

    private long entries;

    /** One row's least delay from each source, and the sources whose delay has improved. */
    private final long[] least;

    private final int[] improved;

    Offers(List<Crossing> crossings, long[][] changes, int width, int rows) {
      this.width = width;
      int most =
          1 + crossings.stream().mapToInt(crossing -> crossing.bundle().rows(0).length).sum();
      last = new int[rows];

      previous = new int[most];
      news = new long[most][];
      sender = new int[most];
      step = new long[most];
      least = new long[width];
      improved = new int[width + 1];
      int count = 0;
      for (Crossing crossing : crossings) {
        long[] told = changes[crossing.sender()];
        count = told == null ? count : list(told, crossing.bundle(), crossing.from(), count);
      }
    }

    private int list(long[] told, LinkBundle bundle, int from, int listed) {
      int count = listed;
      for (int link = 0; link < bundle.rows(from).length; link++) {
        long delay = bundle.delaysFrom(from)[link];
        int row = bundle.rows(from)[link];
        if (delay != Topology.NO_WAY && delay < far(width) && told[row] < told[row + 1]) {
          int receiver = bundle.rows(1 - from)[link];
          previous[++count] = last[receiver];
          last[receiver] = count;
          entries += told[row + 1] - told[row];
          news[count] = told;
          sender[count] = row;
          step[count] = delay;
        }
      }
      return count;
    }

    /** A first guess at the size of the message, since most offers are no improvement. */
    int likelyEntries() {
      return Math.toIntExact(Math.min(entries / 4, (long) last.length * width) + width);
    }

    boolean has(int row) {
      return last[row] != 0;
    }

    /**
     * Appends a row's entries that beat the known delays to news of this size. Returns the new
     * size.
     */
    int appendBetter(int row, long[] known, long[] combined, int size) {
      // The copy also brings the known delays into the cache, far quicker than scattered reads do.
      System.arraycopy(known, 0, least, 0, known.length);
      int count = 0;
      for (int offer = last[row]; offer != 0; offer = previous[offer]) {
        count = take(news[offer], sender[offer], step[offer], known, count);
      }
      for (int i = 0; i < count; i++) {
        combined[size + i] = least[improved[i]] * width + improved[i];
      }
      return size + count;
    }

    /** Takes a neighbour's row of news, and returns how many sources have improved by then. */
    private int take(long[] told, int row, long delay, long[] known, int before) {
      int shift = Integer.numberOfTrailingZeros(width);
      int count = before;
      int end = (int) told[row + 1];
      for (int i = (int) told[row]; i < end; i++) {
        int source = (int) told[i] & (width - 1);
        long best = least[source];
        long change = (told[i] >>> shift) + delay - best;
        least[source] = best + (change & change >> SIGN);
        improved[count] = source;
        // A source is listed when it improves for the first time.
        count += (int) ((change & ~(best - known[source])) >>> SIGN);
      }
      return count;
    }
  }
}
