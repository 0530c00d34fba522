package org.treesweep.jobs.curves;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The row groups of a Parquet file whose middles lie between two offsets, and what the curves read
 * of them.
 *
 * @param texts the columns that name a row's cell
 */
record FileRange(
    String uri, long start, long end, String experiment, List<String> texts, List<String> metrics)
    implements Serializable {
  private static final long MOST_BYTES = 16 << 20;
  private static final long BYTES_OF_A_TASK = 128 << 20;

  /** Cuts this into ranges, and none of them is longer than a small part of a task's share. */
  private Stream<FileRange> cut() {
    long parts = Math.max(1, (length() + MOST_BYTES - 1) / MOST_BYTES);
    return LongStream.range(0, parts)
        .mapToObj(
            i ->
                new FileRange(
                    uri,
                    start + length() * i / parts,
                    start + length() * (i + 1) / parts,
                    experiment,
                    texts,
                    metrics));
  }

  private long length() {
    return end - start;
  }

  /**
   * Deals files out to tasks, so that each has about as many bytes, and each core as many tasks.
   */
  static List<List<FileRange>> share(List<FileRange> files, int cores) {
    List<FileRange> ranges =
        files.stream()
            .flatMap(FileRange::cut)
            .sorted(Comparator.comparingLong(FileRange::length))
            .toList();
    long rounds = 1 + files.stream().mapToLong(FileRange::length).sum() / BYTES_OF_A_TASK / cores;
    List<List<FileRange>> shares = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      if (i < rounds * cores) {
        shares.add(new ArrayList<>());
      }
      shares.get(i % shares.size()).add(ranges.get(i));
    }
    return shares;
  }
}
