package org.treesweep.jobs.spark.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** Tells a driver that the cluster has restarted from the driver of a new submission. */
public final class Submission {
  private Submission() {}

  /**
   * An id that all attempts of one submitted application share, and that no other has. It is empty
   * where Spark never restarts a driver: in client mode, on a standalone cluster without {@code
   * --supervise}, and on Kubernetes, where an operator's retry is a submission of its own.
   */
  public static Optional<String> id(SparkSession spark) {
    SparkConf conf = spark.sparkContext().getConf();
    if (!spark.sparkContext().deployMode().equals("cluster")) {
      return Optional.empty();
    }
    if (spark.sparkContext().master().equals("yarn")) {
      return Optional.of(spark.sparkContext().applicationId());
    }
    if (!conf.getBoolean("spark.driver.supervise", false)) {
      return Optional.empty();
    }
    // A standalone master gives the driver a new id when its worker dies, but keeps its settings,
    // where spark-submit has noted the millisecond of the submission. A driver that was posted to
    // the master in another way has only its id, which is the name of its working directory.
    return Optional.of(
        conf.contains("spark.app.submitTime")
            ? "submitted-" + conf.get("spark.app.submitTime")
            : String.valueOf(Path.of("").toAbsolutePath().getFileName()));
  }
}
