package org.treesweep.jobs.spark.internal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import org.slf4j.LoggerFactory;

/**
 * Asks a cluster with dynamic allocation for more executors while a sweep has work for them. On any
 * other cluster it does nothing.
 *
 * <p>Spark itself asks only when tasks have waited for a second. A chunk has one task for each core
 * at hand, so none waits. More tasks would not help: a superstep is over within that second, and
 * every task writes files of its own. So the request is made directly, and each chunk is still cut
 * for the cores and the memory that have come.
 */
public final class DynamicAllocation implements AutoCloseable {
  /** At most so many times the executors at hand are asked for, since there may be no maximum. */
  private static final int GROWTH = 4;

  private final SparkContext context;
  private final boolean isEnabled;
  private final int least;
  private final int most;
  private final int tasksPerExecutor;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private volatile int wanted;
  private int lastCount;
  private long lastChange = System.nanoTime();

  @SuppressWarnings("FutureReturnValueIgnored") // A request logs its own failure.
  public DynamicAllocation(SparkSession spark) {
    context = spark.sparkContext();
    SparkConf conf = context.getConf();
    // A default parallelism fixes the number of tasks, and Spark then asks for what they need.
    isEnabled =
        conf.getBoolean("spark.dynamicAllocation.enabled", false)
            && !context.isLocal()
            && !conf.contains("spark.default.parallelism");
    least = conf.getInt("spark.dynamicAllocation.minExecutors", 0);
    most = conf.getInt("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE);
    tasksPerExecutor = conf.getInt("spark.executor.cores", 1);
    if (isEnabled) {
      // Spark replaces the request whenever its own target changes, so it is made again and again.
      timer.scheduleWithFixedDelay(this::renew, 1, 1, TimeUnit.SECONDS);
    }
  }

  /** The number of executors that the driver has just now. */
  public static int executors(SparkContext context) {
    return context.getExecutorMemoryStatus().size() - 1;
  }

  /**
   * The longest that the next chunk should take. New executors are idle until a chunk ends, so
   * below the maximum it is the time for which their number has stood still.
   */
  public double longestChunkSeconds() {
    int count = executors(context);
    if (count != lastCount) {
      lastCount = count;
      lastChange = System.nanoTime();
    }
    return isEnabled && count < most
        ? (System.nanoTime() - lastChange) / 1e9
        : Double.POSITIVE_INFINITY;
  }

  /** Asks for the executors of later chunks, whose work can be split into so many tasks. */
  public void askFor(long tasks) {
    long useful = Math.min(tasks / tasksPerExecutor, GROWTH * Math.max(1L, executors(context)));
    wanted = (int) Math.min(most, useful);
  }

  /** Withdraws the request, so that idle executors are given back. */
  @Override
  public synchronized void close() {
    timer.shutdown();
    wanted = 0;
    if (isEnabled && !context.isStopped()) {
      request(least);
    }
  }

  private synchronized void renew() {
    int count = wanted;
    if (count > Math.max(least, executors(context))) {
      request(count);
    }
  }

  private void request(int executors) {
    try {
      context.requestTotalExecutors(executors, 0, new scala.collection.immutable.HashMap<>());
    } catch (Exception e) {
      // A cluster manager that does not answer must not stop a sweep that has executors.
      LoggerFactory.getLogger(DynamicAllocation.class).warn("Cannot ask for executors.", e);
    }
  }
}
