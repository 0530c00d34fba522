package org.treesweep.jobs.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.SparkSession;

/** The Spark session, with defaults that suit a sweep. A cluster's own settings always win. */
public final class Spark {
  private static final Map<String, String> FOR_QUERIES =
      Map.of(
          "spark.sql.sources.parallelPartitionDiscovery.threshold",
          "1000",
          "spark.sql.files.openCostInBytes",
          "65536");

  private Spark() {}

  /** Hadoop's settings as Spark will see them, without starting Spark. */
  public static Configuration hadoop() {
    return SparkHadoopUtil.get().newConfiguration(new SparkConf());
  }

  /** Does some work in the running session, or in a new one that is stopped afterwards. */
  public static <T> T with(Function<SparkSession, T> work) {
    return onDemand(session -> work.apply(session.get()));
  }

  /** The same for work that may never ask for the session. Then none is started. */
  public static <T> T onDemand(Function<Supplier<SparkSession>, T> work) {
    List<SparkSession> started = new ArrayList<>();
    try {
      return work.apply(
          () -> {
            if (SparkSession.getDefaultSession().isEmpty()) {
              started.add(session());
            }
            return session();
          });
    } finally {
      started.forEach(SparkSession::stop);
    }
  }

  /**
   * A session on the same Spark, for queries of a results folder. Its views and settings are its
   * own, so that the other session stays as it is.
   */
  public static SparkSession sessionBeside(SparkSession spark) {
    SparkSession own = spark.newSession();
    // An experiment's name is text, even if it reads as a number.
    own.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", "false");
    Map<String, String> suited = new HashMap<>(FOR_QUERIES);
    if (spark.sparkContext().isLocal()) {
      suited.putAll(forLocalQueries(spark.sparkContext().defaultParallelism()));
    }
    suited.forEach(
        (key, value) -> {
          if (!spark.sparkContext().getConf().contains(key)) {
            own.conf().set(key, value);
          }
        });
    return own;
  }

  private static Map<String, String> forLocalQueries(int cores) {
    return Map.of(
        "spark.sql.shuffle.partitions",
        Integer.toString(cores),
        "spark.sql.adaptive.enabled",
        "false",
        "spark.sql.ui.explainMode",
        "simple");
  }

  /** The running session, or a new one. */
  public static SparkSession session() {
    if (SparkSession.getDefaultSession().isDefined()) {
      return SparkSession.getDefaultSession().get();
    }
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.master", "local[*]")
            .setIfMissing("spark.app.name", "Treesweep")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.sql.catalogImplementation", "in-memory")
            .setIfMissing("spark.sql.sources.partitionColumnTypeInference.enabled", "false");
    FOR_QUERIES.forEach(conf::setIfMissing);
    Matcher local =
        Pattern.compile("local(?:\\[(?:([0-9]+)|\\*).*)?").matcher(conf.get("spark.master"));
    if (local.matches()) {
      int cores =
          local.group(1) == null
              ? Runtime.getRuntime().availableProcessors()
              : Integer.parseInt(local.group(1));
      // Tasks here use the driver's classes. Spark would still send itself every jar over a socket,
      // and the connector of an object store has hundreds of megabytes.
      conf.set("spark.jars", "")
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.sql.artifact.isolation.enabled", "false")
          .setIfMissing("spark.broadcast.blockSize", "256k")
          .setIfMissing("spark.broadcast.compress", "false")
          .setIfMissing("spark.shuffle.file.buffer", "256k")
          .setIfMissing("spark.shuffle.compress", "false")
          .setIfMissing("spark.shuffle.checksum.enabled", "false");
      forLocalQueries(cores).forEach(conf::setIfMissing);
    }
    SparkContext.getOrCreate(conf);
    return sessionOfContext();
  }

  /** The usual builder of Spark 4 takes most of a second to find its classic one. */
  private static SparkSession sessionOfContext() {
    try {
      Class<?> builder = Class.forName("org.apache.spark.sql.classic.SparkSession$Builder");
      return (SparkSession)
          builder.getMethod("getOrCreate").invoke(builder.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      // Spark 3.5 has no other builder. Any other failure is met again here, and then thrown.
      return SparkSession.builder().getOrCreate();
    }
  }
}
