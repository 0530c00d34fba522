package org.treesweep.jobs.distances;

import java.util.ArrayList;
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
import scala.reflect.ClassTag;

/**
 * Routes a batch as one GraphFrame, made of {@link GraphStack}s, in Pregel supersteps until no
 * vertex has news. In a superstep, news crosses one link.
 *
 * <p>The loop is written out here because the ready-made Pregel ships a vertex's whole state along
 * its edges in every step, and lets the lineage grow without bound. Here only news is shipped.
 *
 * <p>The lineage is cut at every step by a local checkpoint, which dies with its executor; the
 * sweep then runs the batch again. With {@code spark.checkpoint.dir} it is cut every few steps by a
 * reliable one, and Spark recomputes only what was lost.
 */
final class GraphFramesBatch {
  private static final int STEPS_BETWEEN_CHECKPOINTS = 8;

  private static final String CALL_SITE = "callSite.short";

  /** For the tag of a byte array Spark would start Kryo, which takes longer than a small batch. */
  private static final ClassTag<byte[]> MESSAGES = ScalaInterop.tag(Object.class);

  private static final ClassTag<LinkBundle> BUNDLES = ScalaInterop.tag(LinkBundle.class);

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
      Graph<Row, Row> graph = graph(loaded.values());
      RDD<PartitionSearches> state =
          loaded
              .mapPartitions(each -> List.of(each.next()._2().content().start()).iterator(), true)
              .rdd();
      state = converge(graph, state.persist(StorageLevel.MEMORY_AND_DISK()));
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

  private RDD<PartitionSearches> converge(Graph<Row, Row> graph, RDD<PartitionSearches> start) {
    EdgeRDD<LinkBundle> edges =
        graph
            .edges()
            .mapValues(
                (ScalaInterop.Fn1<Edge<Row>, LinkBundle>) edge -> new LinkBundle(edge.attr()),
                BUNDLES);
    edges.cache();
    RDD<?> parts = ((EdgeRDDImpl<?, ?>) edges).partitionsRDD();
    (isReliable ? parts : parts.localCheckpoint()).count();
    graph.unpersist(false);
    RDD<PartitionSearches> state = start;
    boolean isDone = false;
    for (int step = 1; !isDone; step++) {
      RDD<Tuple2<Object, byte[]>> sent =
          state.zipPartitions(
              edges,
              false,
              (ScalaInterop.Fn2<
                      scala.collection.Iterator<PartitionSearches>,
                      scala.collection.Iterator<Edge<LinkBundle>>,
                      scala.collection.Iterator<Tuple2<Object, byte[]>>>)
                  (each, own) -> ScalaInterop.iterator(each.next().tell(own)),
              ScalaInterop.tag(Edge.class),
              ScalaInterop.tag(Tuple2.class));
      RDD<Tuple2<Object, byte[]>> messages =
          new JavaPairRDD<>(sent, ScalaInterop.tag(Object.class), MESSAGES)
              .partitionBy(new HashPartitioner(partitions))
              .rdd();
      RDD<PartitionSearches> next =
          state
              .zipPartitions(
                  messages,
                  true,
                  (ScalaInterop.Fn2<
                          scala.collection.Iterator<PartitionSearches>,
                          scala.collection.Iterator<Tuple2<Object, byte[]>>,
                          scala.collection.Iterator<PartitionSearches>>)
                      (each, heard) ->
                          ScalaInterop.iterator(List.of(each.next().hear(heard)).iterator()),
                  ScalaInterop.tag(Tuple2.class),
                  ScalaInterop.tag(PartitionSearches.class))
              .persist(StorageLevel.MEMORY_AND_DISK());
      if (!isReliable) {
        next.localCheckpoint();
      } else if (step % STEPS_BETWEEN_CHECKPOINTS == 0) {
        next.checkpoint();
        checkpointed.add(next);
      }
      isDone = isDone(next);
      if (!isReliable) {
        messages.cleanShuffleDependencies(false);
      }

      state.unpersist(false);
      state = next;
    }
    return state;
  }

  /**
   * Runs a superstep. Spark parses the class file around every closure that it is given, and for
   * {@code collect} those are two of its largest.
   */
  private boolean isDone(RDD<PartitionSearches> state) {
    Boolean[] answers =
        (Boolean[])
            context
                .sc()
                .runJob(
                    state,
                    (ScalaInterop.Fn2<
                            TaskContext, scala.collection.Iterator<PartitionSearches>, Boolean>)
                        (task, each) -> each.next().isDone(),
                    ScalaInterop.<Boolean>tag(Boolean.class));
    return !List.of(answers).contains(false);
  }

  private void deleteCheckpoint(RDD<?> rdd) {
    if (rdd.getCheckpointFile().isDefined()) {
      Folder.at(rdd.getCheckpointFile().get(), context.hadoopConfiguration()).delete("");
    }
  }
}
