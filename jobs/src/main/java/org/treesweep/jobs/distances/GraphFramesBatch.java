package org.treesweep.jobs.distances;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.graphframes.graphx.Edge;
import org.apache.spark.graphframes.graphx.EdgeContext;
import org.apache.spark.graphframes.graphx.Graph;
import org.apache.spark.graphframes.graphx.TripletFields;
import org.apache.spark.graphframes.graphx.VertexRDD;
import org.apache.spark.graphframes.graphx.impl.EdgeRDDImpl;
import org.apache.spark.graphframes.graphx.impl.GraphImpl;
import org.apache.spark.graphframes.graphx.impl.VertexRDDImpl;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.graphframes.GraphFrame;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.spark.Lazy;
import org.treesweep.jobs.spark.Parcel;
import org.treesweep.jobs.storage.Folder;
import scala.Tuple2;
import scala.runtime.BoxedUnit;

/**
 * Routes a batch as one GraphFrame, the disjoint union of its graphs, in Pregel supersteps until no
 * vertex has news.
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

  /** A task with the graphs that it made. */
  private record Loaded<K, R>(
      int partition, RoutingTask<K, R> task, List<RoutingTask.Unrouted<K>> items)
      implements Serializable {
    static <K, R> Loaded<K, R> of(int partition, RoutingTask<K, R> task) {
      List<RoutingTask.Unrouted<K>> items = new ArrayList<>();
      task.graphs().forEachRemaining(items::add);
      return new Loaded<>(partition, task, items);
    }

    List<Topology> graphs() {
      return items.stream().flatMap(item -> item.graphs().stream()).toList();
    }

    R consume(PartitionSearches searches) {
      Iterator<AllPairsSearch> found = searches.iterator();
      return task.consume(
          Lazy.map(
              items.iterator(),
              item ->
                  new RoutingTask.Routed<>(
                      item.key(),
                      item.graphs().stream()
                          .map(graph -> found.next().distances(graph))
                          .toList())));
    }
  }

  <K, R> List<Parcel<R>> run(List<Parcel<RoutingTask<K, R>>> tasks) {
    // An RDD remembers the call site of the thread that made it, which tells ours from all others.
    String ours = "GraphFrames batch " + UUID.randomUUID();
    String callersSite = context.getLocalProperty(CALL_SITE);
    context.setCallSite(ours);
    try {
      int count = partitions;
      JavaPairRDD<Integer, Parcel<Loaded<K, R>>> loaded =
          context
              .parallelizePairs(
                  IntStream.range(0, count)
                      .mapToObj(i -> new Tuple2<>(i, new Parcel<>(new Tuple2<>(i, tasks.get(i)))))
                      .toList(),
                  count)
              .partitionBy(new HashPartitioner(count))
              .mapValues(
                  task ->
                      new Parcel<>(Loaded.of(task.content()._1(), task.content()._2().content())))
              .persist(StorageLevel.MEMORY_AND_DISK());
      Graph<long[], Object> graph = graph(loaded.values());
      RDD<PartitionSearches> state =
          loaded
              .mapPartitionsToPair(
                  each -> {
                    Loaded<K, R> part = each.next()._2().content();
                    return List.of(
                            new Tuple2<>(
                                part.partition(),
                                PartitionSearches.start(part.partition(), count, part.graphs())))
                        .iterator();
                  },
                  true)
              .rdd()
              .mapPartitions(
                  (ScalaInterop.Fn1<
                          scala.collection.Iterator<Tuple2<Integer, PartitionSearches>>,
                          scala.collection.Iterator<PartitionSearches>>)
                      each -> ScalaInterop.single(each.next()._2()),
                  true,
                  ScalaInterop.tag(PartitionSearches.class));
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

  /** The batch as a GraphFrame, and that in GraphX with nothing but a delay on each edge. */
  private <K, R> Graph<long[], Object> graph(JavaRDD<Parcel<Loaded<K, R>>> loaded) {
    int count = partitions;
    Dataset<Row> vertices =
        spark.createDataFrame(
            loaded.flatMap(
                part ->
                    PartitionSearches.vertices(
                        part.content().partition(), count, part.content().graphs())),
            StructType.fromDDL("id long not null"));
    Dataset<Row> edges =
        spark.createDataFrame(
            loaded.flatMap(
                part ->
                    PartitionSearches.edges(
                        part.content().partition(), count, part.content().graphs())),
            StructType.fromDDL("src long not null, dst long not null, delay long not null"));
    Graph<Row, Row> rows = GraphFrame.apply(vertices, edges).toGraphX();
    Graph<long[], Object> graph =
        GraphImpl.apply(
            rows.vertices()
                .mapValues((ScalaInterop.Fn1<Row, long[]>) row -> new long[0], ScalaInterop.LONGS),
            rows.edges()
                .mapValues(
                    (ScalaInterop.Fn1<Edge<Row>, Object>) edge -> edge.attr().getLong(2),
                    ScalaInterop.LONG),
            ScalaInterop.LONGS,
            ScalaInterop.LONG);
    for (RDD<?> part :
        List.of(
            ((EdgeRDDImpl<?, ?>) graph.edges()).partitionsRDD(),
            ((VertexRDDImpl<?>) graph.vertices()).partitionsRDD())) {
      (isReliable ? part : part.localCheckpoint()).count();
    }
    rows.unpersist(false);
    return graph;
  }

  private RDD<PartitionSearches> converge(
      Graph<long[], Object> graph, RDD<PartitionSearches> start) {
    RDD<PartitionSearches> state = start;
    boolean isDone = false;
    for (int step = 1; !isDone; step++) {
      RDD<Tuple2<Object, long[]>> news =
          state.toJavaRDD().mapPartitionsToPair(each -> each.next().news(), true).rdd();
      VertexRDD<long[]> speakers =
          graph
              .vertices()
              .innerJoin(
                  news,
                  (ScalaInterop.Fn3<Object, long[], long[], long[]>) (id, nothing, told) -> told,
                  ScalaInterop.LONGS,
                  ScalaInterop.LONGS);
      VertexRDD<long[]> messages =
          GraphImpl.fromExistingRDDs(speakers, graph.edges(), ScalaInterop.LONGS, ScalaInterop.LONG)
              .aggregateMessages(
                  (ScalaInterop.Fn1<EdgeContext<long[], Object, long[]>, BoxedUnit>)
                      GraphFramesBatch::tell,
                  (ScalaInterop.Fn2<long[], long[], long[]>) DistanceUpdate::merge,
                  TripletFields.All,
                  ScalaInterop.LONGS);
      RDD<PartitionSearches> next =
          state
              .zipPartitions(
                  messages,
                  true,
                  (ScalaInterop.Fn2<
                          scala.collection.Iterator<PartitionSearches>,
                          scala.collection.Iterator<Tuple2<Object, long[]>>,
                          scala.collection.Iterator<PartitionSearches>>)
                      (each, heard) -> ScalaInterop.single(each.next().hear(heard)),
                  ScalaInterop.tag(Tuple2.class),
                  ScalaInterop.tag(PartitionSearches.class))
              .persist(StorageLevel.MEMORY_AND_DISK());
      if (!isReliable) {
        next.localCheckpoint();
      } else if (step % STEPS_BETWEEN_CHECKPOINTS == 0) {
        next.checkpoint();
        checkpointed.add(next);
      }
      isDone = !next.toJavaRDD().map(PartitionSearches::isDone).collect().contains(false);
      if (!isReliable) {
        messages.cleanShuffleDependencies(false);
      }
      speakers.unpersist(false);
      state.unpersist(false);
      state = next;
    }
    return state;
  }

  /** Each link is one edge, which carries news both ways. A vertex without news has null. */
  private static BoxedUnit tell(EdgeContext<long[], Object, long[]> edge) {
    if (edge.srcAttr() != null) {
      edge.sendToDst(DistanceUpdate.across(edge.srcAttr(), (Long) edge.attr()));
    }
    if (edge.dstAttr() != null) {
      edge.sendToSrc(DistanceUpdate.across(edge.dstAttr(), (Long) edge.attr()));
    }
    return BoxedUnit.UNIT;
  }

  private void deleteCheckpoint(RDD<?> rdd) {
    if (rdd.getCheckpointFile().isDefined()) {
      Folder.at(rdd.getCheckpointFile().get(), context.hadoopConfiguration()).delete("");
    }
  }
}
