package org.treesweep.jobs.sweep.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.treesweep.jobs.topologies.Source;

/** Tells how far a sweep has come and how long it has left, a line for each chunk. */
final class Progress {
  /** The weight in the pace of the chunks before the latest. */
  private static final double MEMORY = 0.8;

  private final Consumer<String> notices;
  private final long total;
  private final long start = System.nanoTime();
  private long done;
  private int chunks;
  private double clockSeconds;
  private double coreSeconds;
  private long chunkStart = start;

  Progress(List<List<TrialRange>> pending, boolean isResumed, Consumer<String> notices) {
    this.notices = notices;
    total = pending.stream().flatMap(List::stream).mapToLong(Progress::trials).sum();
    long topologies = pending.stream().mapToLong(Progress::topologies).sum();
    notices.accept(
        total == 0
            ? "Every trial is done already."
            : String.format(
                Locale.ROOT,
                "%s %,d %s, with %,d %s.",
                isResumed ? "Resuming:" : "Running",
                total,
                total == 1 ? "trial" : "trials",
                topologies,
                topologies == 1 ? "topology" : "topologies"));
  }

  /** A trial is one point on one topology. */
  static long trials(TrialRange range) {
    return range.size() * range.jobs().stream().filter(TrialJob.RunStudy.class::isInstance).count();
  }

  /** The topologies that one source's ranges make or read. */
  static long topologies(List<TrialRange> ranges) {
    Source source = ranges.get(0).source();
    return source instanceof Source.Generated
        ? ranges.stream().mapToLong(TrialRange::size).sum()
        : source instanceof Source.Real ? 1 : 0;
  }

  /** The chunks so far tell how core-seconds turn into seconds on the clock. */
  void advance(List<TimedRange> chunk, double coreSecondsLeft) {
    long now = System.nanoTime();
    // The first chunk pays for starting up, so its pace counts only until there is another.
    double kept = ++chunks == 2 ? 0 : MEMORY;
    clockSeconds = kept * clockSeconds + (now - chunkStart) / 1e9;
    coreSeconds = kept * coreSeconds + chunk.stream().mapToDouble(TimedRange::seconds).sum();
    chunkStart = now;
    done += chunk.stream().map(TimedRange::range).mapToLong(Progress::trials).sum();
    double spent = (now - start) / 1e9;
    double left = coreSecondsLeft * clockSeconds / coreSeconds;
    notices.accept(
        String.format(
            Locale.ROOT,
            "%3d%%  %,d of %,d trials in %s%s",
            (int) (100 * (spent / (spent + left))),
            done,
            total,
            duration(spent),
            done == total || chunks == 1 ? "" : ", about " + duration(left) + " left"));
  }

  private static String duration(double seconds) {
    return seconds < 100
        ? Math.round(seconds) + " s"
        : seconds < 6000
            ? Math.round(seconds / 60) + " min"
            : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }
}
