package org.treesweep.jobs.distances;

/**
 * The messages of an {@link AllPairsSearch}. They are arrays of longs, which Spark copies fastest.
 *
 * <p>The first long gives the bits of a {@link DelayPacking lane} and the number of words that
 * follow it, with a bit for each source that the news is about. Over unit links that is all.
 * Otherwise those sources' delays come next, lowest source first, and then a spare long, so that a
 * merge may read past the last.
 */
final class DistanceUpdate {
  /** Where the sources' bits start. */
  static final int SOURCES = 1;

  private static final int SIGN = Long.SIZE - 1;

  private DistanceUpdate() {}

  /** News about no source yet, with room for {@code count} delays. */
  static long[] blank(DelayPacking lanes, int words, int count) {
    long[] news =
        new long[SOURCES + words + (lanes == DelayPacking.NONE ? 0 : lanes.longs(count) + 1)];
    news[0] = (long) lanes.bits() << Integer.SIZE | words;
    return news;
  }

  /** Where the delays start. */
  static int delays(long[] news) {
    return SOURCES + (int) news[0];
  }

  /** The news as it arrives over a link. */
  static long[] across(long[] news, long delay) {
    if (lanes(news) == DelayPacking.NONE) {
      return news;
    }
    long[] arriving = news.clone();
    long toEach = lanes(news).inEach(delay);
    for (int i = delays(news); i < arriving.length; i++) {
      arriving[i] += toEach;
    }
    return arriving;
  }

  /** Two messages to one node as one, with the lesser delay of each source. Neither is changed. */
  static long[] merge(long[] a, long[] b) {
    DelayPacking lanes = lanes(a);
    int start = delays(a);
    int count = 0;
    for (int word = SOURCES; word < start; word++) {
      count += Long.bitCount(a[word] | b[word]);
    }
    long[] both = blank(lanes, start - SOURCES, count);
    for (int word = SOURCES; word < start; word++) {
      both[word] = a[word] | b[word];
    }
    if (lanes != DelayPacking.NONE) {
      mergeDelays(lanes, a, b, both);
    }
    return both;
  }

  /** Arithmetic takes the place of branches, which the processor would often guess wrong. */
  private static void mergeDelays(DelayPacking lanes, long[] a, long[] b, long[] both) {
    int start = delays(both);
    int i = 0;
    int j = 0;
    int size = 0;
    for (int word = SOURCES; word < start; word++) {
      for (long left = both[word]; left != 0; left &= left - 1) {
        int source = Long.numberOfTrailingZeros(left);
        long inA = a[word] >>> source & 1;
        long inB = b[word] >>> source & 1;
        long ofA = lanes.get(a, start, i) | (inA - 1) >>> 1;
        long ofB = lanes.get(b, start, j) | (inB - 1) >>> 1;
        lanes.add(both, start, size++, ofB + ((ofA - ofB) & (ofA - ofB) >> SIGN));
        i += (int) inA;
        j += (int) inB;
      }
    }
  }

  private static DelayPacking lanes(long[] news) {
    return DelayPacking.ofBits((int) (news[0] >>> Integer.SIZE));
  }
}
