package org.treesweep.dist;

import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;

/**
 * A Spark plugin that spoils two tasks of the first chunk once they have written their files: one
 * fails, and one hangs until a speculative twin has won.
 */
public final class Mishaps implements SparkPlugin, ExecutorPlugin, TaskCompletionListener {
  static final String FAILURE = "failed on purpose";

  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return this;
  }

  @Override
  public void onTaskStart() {
    if (TaskContext.get().stageId() == 0 && TaskContext.get().attemptNumber() == 0) {
      TaskContext.get().addTaskCompletionListener(this);
    }
  }

  @Override
  public void onTaskCompletion(TaskContext task) {
    if (task.partitionId() == 0) {
      throw new IllegalStateException(FAILURE);
    }
    while (!task.isInterrupted()) {
      LockSupport.parkNanos(50_000_000);
    }
  }
}
