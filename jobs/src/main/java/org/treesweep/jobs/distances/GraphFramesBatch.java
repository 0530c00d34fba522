package org.treesweep.jobs.distances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.graphframes.graphx.Edge;
import org.apache.spark.graphframes.graphx.EdgeRDD;
import org.apache.spark.graphframes.graphx.Graph;
import org.apache.spark.graphframes.graphx.impl.EdgeRDDImpl;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.graphframes.GraphFrame;
import org.treesweep.jobs.spark.Parcel;
import org.treesweep.jobs.storage.Folder;
import scala.Tuple2;
import scala.collection.Iterator;

/**
 * Routes a batch as one GraphFrame, made of {@link GraphStack}s, in Pregel supersteps until no
 * vertex has news. In a superstep, news crosses one link.
 *
 * <p>The loop is written out here because the ready-made Pregel ships a vertex's whole state to its
 * edges in every step, and lets the lineage grow without bound. Here an edge lies in the partition
 * of its ends, so a superstep has one shuffle, that of the messages.
 *
 * <p>The lineage is cut after every job by a local checkpoint, which dies with its executor; the
 * sweep then runs the batch again. With {@code spark.checkpoint.dir} it is cut every few steps by a
 * reliable one, and Spark recomputes only what was lost.
 */
final class GraphFramesBatch {
  private static final int STEPS_BETWEEN_CHECKPOINTS = 8;

  /**
   * While a partition's state is this small, a job takes several supersteps. That saves nearly half
   * of their stages, but keeps the state of each until the job ends.
   */
  private static final long SMALL_BYTES = 16 << 20;

  private static final int STEPS_IN_A_SMALL_JOB = 4;
  private static final String CALL_SITE = "callSite.short";

  private final SparkSession spark;
  private final JavaSparkContext context;
  private final int partitions;
  private final boolean isReliable;
  private final List<RDD<?>> checkpointed = new ArrayList<>();

  GraphFramesBatch(SparkSession spark, int partitions) {
    this.spark = spark;
    this.partitions = partitions;
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    String folder = context.getConf().get("spark.checkpoint.dir", "");
    if (!folder.isEmpty() && context.sc().getCheckpointDir().isEmpty()) {
      context.setCheckpointDir(folder);
    }
    isReliable = context.sc().getCheckpointDir().isDefined();
  }

  <K, R> List<Parcel<R>> run(List<Parcel<RoutingTask<K, R>>> tasks) {
    // An RDD remembers the call site of the thread that made it, which tells ours from all others.
    String ours = "GraphFrames batch " + UUID.randomUUID();
    String callersSite = context.getLocalProperty(CALL_SITE);
    context.setCallSite(ours);
    try {
      int count = partitions;
      JavaPairRDD<Integer, Parcel<PartitionGraphs<K, R>>> loaded =
          context
              .parallelizePairs(
                  IntStream.range(0, count)
                      .mapToObj(i -> new Tuple2<>(i, new Parcel<>(new Tuple2<>(i, tasks.get(i)))))
                      .toList(),
                  count)
              .partitionBy(new HashPartitioner(count))
              .mapValues(
                  task ->
                      new Parcel<>(
                          new PartitionGraphs<>(
                              task.content()._1(), count, task.content()._2().content())))
              .persist(StorageLevel.MEMORY_AND_DISK());
      EdgeRDD<LinkBundle> edges = edges(graph(loaded.values()));
      RDD<PartitionSearches> state =
          loaded
              .mapPartitions(each -> List.of(each.next()._2().content().start()).iterator(), true)
              .rdd();
      state = converge(edges, state.persist(StorageLevel.MEMORY_AND_DISK()));
      return loaded
          .values()
          .zip(state.toJavaRDD())
          .map(pair -> new Parcel<>(pair._1().content().consume(pair._2())))
          .collect();
    } finally {
      // GraphX caches several RDDs on the way that it never releases.
      context.getPersistentRDDs().values().stream()
          .filter(rdd -> rdd.rdd().getCreationSite().equals(ours))
          .forEach(rdd -> rdd.unpersist(true));
      context.setLocalProperty(CALL_SITE, callersSite);
      checkpointed.forEach(this::deleteCheckpoint);
    }
  }

  /** The batch as a GraphFrame, and that in GraphX's form. */
  private <K, R> Graph<Row, Row> graph(JavaRDD<Parcel<PartitionGraphs<K, R>>> loaded) {
    Dataset<Row> vertices =
        spark.createDataFrame(
            loaded.flatMap(part -> part.content().vertices()),
            new StructType().add("id", DataTypes.LongType, false));
    Dataset<Row> edges =
        spark.createDataFrame(
            loaded.flatMap(part -> part.content().edges()),
            new StructType()
                .add("src", DataTypes.LongType, false)
                .add("dst", DataTypes.LongType, false)
                .add("ends", DataTypes.BinaryType, false)
                .add("delays", DataTypes.BinaryType, false));
    return GraphFrame.apply(vertices, edges).toGraphX();
  }

  /** The graph's edges, unpacked and kept for all supersteps. */
  private EdgeRDD<LinkBundle> edges(Graph<Row, Row> graph) {
    EdgeRDD<LinkBundle> edges =
        graph
            .edges()
            .mapValues(
                (ScalaInterop.Fn1<Edge<Row>, LinkBundle>) edge -> new LinkBundle(edge.attr()),
                ScalaInterop.tag(LinkBundle.class));
    edges.cache();
    RDD<?> parts = ((EdgeRDDImpl<?, ?>) edges).partitionsRDD();
    (isReliable ? parts : parts.localCheckpoint()).count();
    graph.unpersist(false);
    return edges;
  }

  private RDD<PartitionSearches> converge(EdgeRDD<LinkBundle> edges, RDD<PartitionSearches> start) {
    RDD<PartitionSearches> state = start;
    int unsaved = 0;
    long bytes = Long.MAX_VALUE;
    while (bytes > 0) {
      List<RDD<?>> passed = new ArrayList<>();
      List<RDD<?>> shuffles = new ArrayList<>();
      for (int left = bytes <= SMALL_BYTES ? STEPS_IN_A_SMALL_JOB : 1;
          left > 0;
          left--, unsaved++) {
        RDD<Tuple2<Object, byte[]>> messages = tell(state, edges);
        shuffles.add(messages);
        passed.add(state);
        state = hear(state, messages).persist(StorageLevel.MEMORY_AND_DISK());
      }
      if (!isReliable) {
        state.localCheckpoint();
      } else if (unsaved >= STEPS_BETWEEN_CHECKPOINTS) {
        state.checkpoint();
        checkpointed.add(state);
        unsaved = 0;
      }
      bytes = unfinishedBytes(state);
      if (!isReliable) {
        shuffles.forEach(messages -> messages.cleanShuffleDependencies(false));
      }
      passed.forEach(old -> old.unpersist(false));
    }
    return state;
  }

  /** Sends news along the edges, and shuffles it to the vertices that it is for. */
  private RDD<Tuple2<Object, byte[]>> tell(
      RDD<PartitionSearches> state, EdgeRDD<LinkBundle> edges) {
    RDD<Tuple2<Object, byte[]>> sent =
        state.zipPartitions(
            edges, false, new Tell(), ScalaInterop.tag(Edge.class), ScalaInterop.tag(Tuple2.class));
    // For the tag of a byte array Spark would start Kryo, which takes longer than a small batch.
    return new JavaPairRDD<>(sent, ScalaInterop.tag(Object.class), ScalaInterop.tag(Object.class))
        .partitionBy(new HashPartitioner(partitions))
        .rdd();
  }

  private static RDD<PartitionSearches> hear(
      RDD<PartitionSearches> state, RDD<Tuple2<Object, byte[]>> messages) {
    return state.zipPartitions(
        messages,
        true,
        new Hear(),
        ScalaInterop.tag(Tuple2.class),
        ScalaInterop.tag(PartitionSearches.class));
  }

  /**
   * Runs the pending supersteps. Returns the size of the largest partition that is not done, or 0.
   */
  private long unfinishedBytes(RDD<PartitionSearches> state) {
    return Collections.max(
        List.of(
            (Long[])
                context
                    .sc()
                    .runJob(state, new SizeIfUnfinished(), ScalaInterop.<Long>tag(Long.class))));
  }

  // These functions are classes, since Spark parses the class file around every lambda that it is
  // given.

  private static final class Tell
      implements ScalaInterop.Fn2<
          Iterator<PartitionSearches>,
          Iterator<Edge<LinkBundle>>,
          Iterator<Tuple2<Object, byte[]>>> {
    private static final long serialVersionUID = 1;

    @Override
    public Iterator<Tuple2<Object, byte[]>> apply(
        Iterator<PartitionSearches> state, Iterator<Edge<LinkBundle>> edges) {
      return ScalaInterop.iterator(state.next().tell(edges));
    }
  }

  private static final class Hear
      implements ScalaInterop.Fn2<
          Iterator<PartitionSearches>,
          Iterator<Tuple2<Object, byte[]>>,
          Iterator<PartitionSearches>> {
    private static final long serialVersionUID = 1;

    @Override
    public Iterator<PartitionSearches> apply(
        Iterator<PartitionSearches> state, Iterator<Tuple2<Object, byte[]>> messages) {
      return ScalaInterop.iterator(List.of(state.next().hear(messages)).iterator());
    }
  }

  private static final class SizeIfUnfinished
      implements ScalaInterop.Fn2<TaskContext, Iterator<PartitionSearches>, Long> {
    private static final long serialVersionUID = 1;

    @Override
    public Long apply(TaskContext task, Iterator<PartitionSearches> state) {
      PartitionSearches searches = state.next();
      return searches.isDone() ? 0 : searches.estimatedSize();
    }
  }

  private void deleteCheckpoint(RDD<?> rdd) {
    if (rdd.getCheckpointFile().isDefined()) {
      Folder.at(rdd.getCheckpointFile().get(), context.hadoopConfiguration()).delete("");
    }
  }
}
