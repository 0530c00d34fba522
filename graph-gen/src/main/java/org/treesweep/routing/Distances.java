package org.treesweep.routing;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.treesweep.graph.Topology;
import org.treesweep.settings.BadInputException;

/**
 * The least total delay between any two nodes of a topology, in its fixed-point unit.
 *
 * <p>A sum of one distance for each node stays within {@link #MOST_SUM}, so callers need not check
 * such sums for overflow. They must check products of distances.
 */
public final class Distances {
  /** The most that the node count times any distance may come to. */
  public static final long MOST_SUM = 1L << 62;

  /**
   * The distance where one-way links leave no path. A sweep never meets it, since it uses a
   * strongly connected component.
   */
  public static final long UNREACHABLE = Long.MAX_VALUE;

  private final Topology topology;

  /** The table in 8 unsigned bits, where it counts hops and fits; else null. */
  private final byte @Nullable [][] byteRows;

  /** The table in 32 bits, where it fits; else null. */
  private final int @Nullable [][] intRows;

  /** The table in 64 bits. A row is null until it is searched for. */
  private final long[][] longRows;

  /** Finds a missing row, where Dijkstra's search is not the best way to. */
  private @Nullable IntFunction<long[]> rowFinder;

  private Distances(
      Topology topology,
      byte @Nullable [][] byteRows,
      int @Nullable [][] intRows,
      long[][] longRows) {
    this.topology = topology;
    this.byteRows = byteRows;
    this.intRows = intRows;
    this.longRows = longRows;
  }

  /** Computes the whole table here, with the kernel that suits the weights. */
  public static Distances compute(Topology topology) {
    if (topology.uniformDelay() == 1) {
      // A sum of hop counts is below the square of the node count, so it cannot overflow.
      return HopPlanes.distances(topology, AllPairsBfs.planes(topology));
    }
    checkSums(topology);
    if (RowRelaxation.fits(topology)) {
      int[][] table = RowRelaxation.delays(topology);
      if (topology.isSymmetric() || !RowRelaxation.hasGap(table)) {
        return of(topology, table);
      }
    }
    long[][] rows = new long[topology.nodes()][];
    Arrays.setAll(rows, node -> Dijkstra.delays(topology, node));
    return of(topology, rows);
  }

  /** A table computed elsewhere. The rows are kept, not copied. */
  public static Distances of(Topology topology, int[][] rows) {
    return new Distances(topology, null, rows, new long[0][]);
  }

  static Distances of(Topology topology, byte[][] rows) {
    return new Distances(topology, rows, null, new long[0][]);
  }

  /** A table computed elsewhere. The rows are kept, not copied. */
  public static Distances of(Topology topology, long[][] rows) {
    checkSums(topology);
    return new Distances(topology, null, null, rows);
  }

  /** Distances without a table: those to a node are searched for when they are first asked for. */
  public static Distances onDemand(Topology topology) {
    return of(topology, new long[topology.nodes()][]);
  }

  /** The same, with a function that gives the distances to a node. */
  static Distances onDemand(Topology topology, IntFunction<long[]> rows) {
    Distances distances = onDemand(topology);
    distances.rowFinder = rows;
    return distances;
  }

  /** Refuses a topology on which a sum of distances could overflow. */
  public static void checkSums(Topology topology) {
    long most = MOST_SUM / topology.nodes();
    if (longestPossible(topology) > most
        && (!topology.isSymmetric()
            || 2 * Arrays.stream(Dijkstra.delays(topology, 0)).max().orElse(0) > most)) {
      throw new BadInputException(
          "The weights are so large that a sum of "
              + topology.nodes()
              + " distances could overflow. Use a larger unit or fewer decimals.");
    }
  }

  /** A bound on the delay of any path without a cycle. */
  static long longestPossible(Topology topology) {
    long total = 0;
    for (int link = 0; link < topology.links(); link++) {
      total +=
          Math.max(
              topology.delayFrom(link, topology.low(link)),
              topology.delayFrom(link, topology.high(link)));
    }
    return total;
  }

  /** Whether no distance is left to be searched for. */
  boolean isWhole() {
    return Arrays.stream(longRows).allMatch(Objects::nonNull);
  }

  public Topology topology() {
    return topology;
  }

  /**
   * The distance from one node to another. A loop should hold {@code to} fixed: it then reads a
   * single row, and on demand needs a single search.
   */
  public long between(int from, int to) {
    byte[][] hops = byteRows;
    if (hops != null) {
      return Byte.toUnsignedLong(hops[to][from]);
    }
    int[][] table = intRows;
    if (table != null) {
      return table[to][from];
    }
    if (longRows[to] == null) {
      longRows[to] = rowFinder == null ? Dijkstra.delays(topology, to) : rowFinder.apply(to);
    }
    return longRows[to][from];
  }

  /** Every node's distance to one, in an array of the caller's own. */
  long[] to(int target) {
    long[] row = new long[topology.nodes()];
    if (intRows != null) {
      int[] narrow = intRows[target];
      for (int from = 0; from < row.length; from++) {
        row[from] = narrow[from];
      }
    } else {
      Arrays.setAll(row, from -> between(from, target));
    }
    return row;
  }

  /** The sum of all nodes' distances to one. */
  public long sumTo(int to) {
    if (byteRows != null) {
      return HopPlanes.sum(byteRows[to]);
    }
    long sum = 0;
    for (int from = 0; from < topology.nodes(); from++) {
      sum += between(from, to);
    }
    return sum;
  }

  /** The distance to a node from the one farthest from it. */
  public long farthest(int to) {
    if (byteRows != null) {
      return HopPlanes.max(byteRows[to]);
    }
    long most = 0;
    for (int from = 0; from < topology.nodes(); from++) {
      most = Math.max(most, between(from, to));
    }
    return most;
  }
}
