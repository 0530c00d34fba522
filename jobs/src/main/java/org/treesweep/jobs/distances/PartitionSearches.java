package org.treesweep.jobs.distances;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.KnownSizeEstimation;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.spark.Lazy;
import scala.Tuple2;

/**
 * The searches of one partition's graphs. Their nodes are numbered on from graph to graph, and the
 * vertex id of number {@code i} is {@code i * partitions + partition}. Spark hashes such an id to
 * this very partition, so no message leaves it.
 */
@DefaultSerializer(JavaSerializer.class)
final class PartitionSearches implements Serializable, KnownSizeEstimation {
  private static final long serialVersionUID = 1;

  private final int partition;
  private final int partitions;
  private final AllPairsSearch[] searches;

  /** The number of each graph's node 0, and at the end the count of nodes. */
  private final int[] first;

  private PartitionSearches(int partition, int partitions, AllPairsSearch[] searches, int[] first) {
    this.partition = partition;
    this.partitions = partitions;
    this.searches = searches;
    this.first = first;
  }

  static PartitionSearches start(int partition, int partitions, List<Topology> graphs) {
    return new PartitionSearches(
        partition,
        partitions,
        graphs.stream().map(AllPairsSearch::start).toArray(AllPairsSearch[]::new),
        firstNumbers(graphs));
  }

  /** The vertex id of each node. */
  static Iterator<Row> vertices(int partition, int partitions, List<Topology> graphs) {
    return IntStream.range(0, firstNumbers(graphs)[graphs.size()])
        .mapToObj(number -> RowFactory.create(id(number, partition, partitions)))
        .iterator();
  }

  /** The ends and the delay of each link. */
  static Iterator<Row> edges(int partition, int partitions, List<Topology> graphs) {
    int[] first = firstNumbers(graphs);
    return Lazy.concat(
        graphs.size(),
        i -> {
          Topology graph = graphs.get(i);
          return IntStream.range(0, graph.links())
              .mapToObj(
                  link ->
                      RowFactory.create(
                          id(first[i] + graph.low(link), partition, partitions),
                          id(first[i] + graph.high(link), partition, partitions),
                          graph.delay(link)))
              .iterator();
        });
  }

  /** Spark would otherwise visit every array in every step. */
  @Override
  public long estimatedSize() {
    return Arrays.stream(searches).mapToLong(AllPairsSearch::bytes).sum();
  }

  boolean isDone() {
    return Arrays.stream(searches).allMatch(AllPairsSearch::isDone);
  }

  /** The vertices that have news, with it. */
  Iterator<Tuple2<Object, long[]>> news() {
    return Lazy.concat(
        searches.length,
        i -> {
          List<Tuple2<Object, long[]>> all = new ArrayList<>();
          int nodes = searches[i].isDone() ? 0 : searches[i].nodes();
          for (int node = 0; node < nodes; node++) {
            long[] news = searches[i].news(node);
            if (news != null) {
              all.add(new Tuple2<>(id(first[i] + node, partition, partitions), news));
            }
          }
          return all.iterator();
        });
  }

  /** The searches after a superstep's messages. */
  PartitionSearches hear(scala.collection.Iterator<Tuple2<Object, long[]>> messages) {
    long[][] inbox = new long[first[searches.length]][];
    while (messages.hasNext()) {
      Tuple2<Object, long[]> message = messages.next();
      long id = (Long) message._1();
      if (id % partitions != partition) {
        throw new IllegalStateException(
            "A message for vertex " + id + " came to partition " + partition);
      }
      inbox[(int) (id / partitions)] = message._2();
    }
    AllPairsSearch[] next = new AllPairsSearch[searches.length];
    Arrays.setAll(
        next, i -> searches[i].isDone() ? searches[i] : searches[i].hear(inbox, first[i]));
    return new PartitionSearches(partition, partitions, next, first);
  }

  /** The finished searches, in the order of their graphs. */
  Iterator<AllPairsSearch> iterator() {
    return Arrays.asList(searches).iterator();
  }

  /** Within 31 bits, where a long is its own hash. */
  private static long id(int number, int partition, int partitions) {
    return Math.addExact(Math.multiplyExact(number, partitions), partition);
  }

  private static int[] firstNumbers(List<Topology> graphs) {
    int[] first = new int[graphs.size() + 1];
    for (int i = 0; i < graphs.size(); i++) {
      first[i + 1] = Math.addExact(first[i], graphs.get(i).nodes());
    }
    return first;
  }
}
