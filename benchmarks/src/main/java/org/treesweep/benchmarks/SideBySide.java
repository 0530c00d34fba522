package org.treesweep.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Times rivals in one run. They take turns, so that a busy machine slows all alike, and each is
 * charged this thread's processor time. The fastest call counts, which leaves out the warm-up.
 */
final class SideBySide {
  private static final int ROUNDS = 7;

  /** A quick rival is called again until its turn has lasted this long, so that it does warm up. */
  private static final double TURN_MILLIS = 200;

  /** Keeps the compiler from dropping work whose result is not used. */
  private static final AtomicLong SINK = new AtomicLong();

  private SideBySide() {}

  /** The milliseconds that one call of each rival takes. A rival returns a digest of its result. */
  static double[] millis(LongSupplier... rivals) {
    double[] best = new double[rivals.length];
    Arrays.fill(best, Double.MAX_VALUE);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < rivals.length; i++) {
        for (double spent = 0; spent < TURN_MILLIS; ) {
          long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
          SINK.addAndGet(rivals[i].getAsLong());
          double millis =
              (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
          best[i] = Math.min(best[i], millis);
          spent += millis;
        }
      }
    }
    return best;
  }

  /** The bytes that this thread allocates during some work. */
  static long allocated(LongSupplier work) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    SINK.addAndGet(work.getAsLong());
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
