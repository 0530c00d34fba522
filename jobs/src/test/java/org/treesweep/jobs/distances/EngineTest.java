package org.treesweep.jobs.distances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treesweep.SampleGraphs;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.routing.PlainRoutes;

class EngineTest {
  private record Tables(List<Topology> all) implements RoutingTask<Integer, List<long[][]>> {
    @Override
    public Iterator<Unrouted<Integer>> graphs() {
      return all.stream().map(graph -> new Unrouted<>(0, List.of(graph))).iterator();
    }

    @Override
    public List<long[][]> consume(Iterator<Routed<Integer>> routed) {
      List<long[][]> tables = new ArrayList<>();
      routed.forEachRemaining(item -> tables.add(PlainRoutes.table(item.distances().get(0))));
      return tables;
    }
  }

  private static void check(
      Engine engine, List<List<Topology>> shares, Function<Topology, long[][]> reference) {
    SparkSession spark = Spark.session();
    int cached = spark.sparkContext().getPersistentRDDs().size();
    List<List<long[][]>> found = engine.run(spark, shares.stream().map(Tables::new).toList());
    for (int task = 0; task < shares.size(); task++) {
      assertThat(found.get(task))
          .containsExactlyElementsOf(shares.get(task).stream().map(reference).toList());
    }
    assertThat(spark.sparkContext().getPersistentRDDs().size())
        .as("RDDs left in the cache")
        .isEqualTo(cached);
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithJgraphtOnZeroWeightsTiesAndSumsPast32Bits(Engine engine) {
    Function<Integer, List<Topology>> share =
        first ->
            IntStream.range(first, first + 20)
                .mapToObj(seed -> SampleGraphs.awkward(seed, seed < 4 ? 140 : 30))
                .toList();
    check(
        engine,
        List.of(share.apply(0), List.of(), share.apply(20), List.of(SampleGraphs.path(1, 1))),
        PlainRoutes::byJgrapht);
  }

  @ParameterizedTest
  @EnumSource
  void runsToConvergenceOnPathsOf300Nodes(Engine engine) {
    check(
        engine,
        List.of(List.of(SampleGraphs.path(300, 1), SampleGraphs.path(300, 5_000_000_000L))),
        PlainRoutes::byJgrapht);
  }

  @Test
  void delaysThatFillTheirLanesDoNotSpillIntoTheNext() {
    // The far end's delay is sent back over the long link, which nearly doubles it.
    List<Topology> graphs =
        LongStream.of(-3, -2, -1, 0, 1L << 31)
            .mapToObj(
                more ->
                    Topology.builder(4)
                        .link(0, 1, 1)
                        .link(1, 2, Integer.MAX_VALUE + more)
                        .link(2, 3, 1)
                        .build())
            .toList();
    check(Engine.GRAPHFRAMES, List.of(graphs), PlainRoutes::floyd);
  }

  @Test
  void rddThatAnotherThreadCachesDuringABatchStaysCached() throws Exception {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(Spark.session().sparkContext());
    int before = context.getPersistentRDDs().size();
    FutureTask<JavaRDD<Integer>> other =
        new FutureTask<>(
            () -> {
              while (context.getPersistentRDDs().size() == before) {
                Thread.sleep(1);
              }
              return context.parallelize(List.of(1)).cache();
            });
    new Thread(other).start();
    Engine.GRAPHFRAMES.run(Spark.session(), List.of(new Tables(List.of(SampleGraphs.path(9, 1)))));
    assertThat(other.isDone()).isTrue();
    assertThat(context.getPersistentRDDs()).hasSize(before + 1).containsKey(other.get().id());
    assertThat(context.getLocalProperty("callSite.short")).isNull();
    other.get().unpersist();
  }

  @Test
  void detourNearTheLargestWeightIsExact() {
    TopologyBuilder ring = Topology.builder(40).link(1, 39, 1L << 59);
    IntStream.range(1, 40).forEach(node -> ring.link(0, node, (1L << 52) + node));
    check(Engine.GRAPHFRAMES, List.of(List.of(ring.build())), PlainRoutes::floyd);
  }
}
