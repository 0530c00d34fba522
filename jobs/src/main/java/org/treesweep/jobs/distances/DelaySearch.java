package org.treesweep.jobs.distances;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.routing.Distances;
import org.treesweep.routing.HopPlanes;

/**
 * Bellman and Ford's search from every node at once, as a distance-vector protocol runs it.
 *
 * @param rows each node's least known delay from each source; a step copies only rows that change
 * @param changes each node's {@link DistanceUpdate} of the last step, or null
 */
record DelaySearch(DelayPacking lanes, long[][] rows, long[][] changes) implements AllPairsSearch {
  static DelaySearch start(Topology graph) {
    Distances.checkSums(graph);
    DelayPacking lanes = DelayPacking.of(graph);
    int nodes = graph.nodes();
    long[][] rows = new long[nodes][lanes.longs(nodes)];
    long[][] changes = new long[nodes][];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(rows[node], lanes.inEach(lanes.far()));
      lanes.add(rows[node], 0, node, -lanes.far());
      changes[node] = DistanceUpdate.blank(lanes, HopPlanes.words(nodes), graph.degree(node));
      for (int i = 0; i < graph.degree(node); i++) {
        int arc = graph.firstArc(node) + i;
        learn(lanes, graph.head(arc), graph.delay(graph.link(arc)), rows[node], changes[node], i);
      }
    }
    return new DelaySearch(lanes, rows, changes);
  }

  @Override
  public int nodes() {
    return rows.length;
  }

  /** As if all news were about every source. */
  @Override
  public long bytes() {
    return 2L * Long.BYTES * rows.length * (4 + rows[0].length);
  }

  @Override
  public boolean isDone() {
    return Arrays.stream(changes).allMatch(Objects::isNull);
  }

  @Override
  public long @Nullable [] news(int node) {
    return changes[node];
  }

  @Override
  public AllPairsSearch hear(long[][] inbox, int first) {
    long[][] nextRows = rows.clone();
    long[][] nextChanges = new long[rows.length][];
    int[] sources = new int[rows.length];
    long[] delays = new long[rows.length];
    for (int node = 0; node < rows.length; node++) {
      long[] heard = inbox[first + node];
      int count = heard == null ? 0 : better(heard, rows[node], sources, delays);
      if (count > 0) {
        long[] row = rows[node].clone();
        long[] news = DistanceUpdate.blank(lanes, HopPlanes.words(rows.length), count);
        for (int i = 0; i < count; i++) {
          learn(lanes, sources[i], delays[i], row, news, i);
        }
        nextRows[node] = row;
        nextChanges[node] = news;
      }
    }
    return new DelaySearch(lanes, nextRows, nextChanges);
  }

  /** Puts a source's delay into a node's row, and into its news as item {@code index}. */
  private static void learn(
      DelayPacking lanes, int source, long delay, long[] row, long[] news, int index) {
    lanes.add(row, 0, source, delay - lanes.get(row, 0, source));
    news[DistanceUpdate.SOURCES + source / Long.SIZE] |= 1L << source;
    lanes.add(news, DistanceUpdate.delays(news), index, delay);
  }

  /** Lists what some news has that is less than a row's delay, and returns how much that is. */
  private int better(long[] news, long[] row, int[] sources, long[] delays) {
    int start = DistanceUpdate.delays(news);
    int count = 0;
    int index = 0;
    for (int word = DistanceUpdate.SOURCES; word < start; word++) {
      for (long left = news[word]; left != 0; left &= left - 1) {
        int source = (word - DistanceUpdate.SOURCES) * Long.SIZE + Long.numberOfTrailingZeros(left);
        long delay = lanes.get(news, start, index++);
        sources[count] = source;
        delays[count] = delay;
        count += (int) ((delay - lanes.get(row, 0, source)) >>> (Long.SIZE - 1));
      }
    }
    return count;
  }

  @Override
  public Distances distances(Topology graph) {
    if (lanes == DelayPacking.WIDE) {
      return Distances.of(graph, rows);
    }
    int[][] table = new int[rows.length][rows.length];
    for (int node = 0; node < rows.length; node++) {
      for (int source = 0; source < rows.length; source++) {
        table[node][source] = (int) lanes.get(rows[node], 0, source);
      }
    }
    return Distances.of(graph, table);
  }
}
