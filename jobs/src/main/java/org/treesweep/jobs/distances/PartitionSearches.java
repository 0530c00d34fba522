package org.treesweep.jobs.distances;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.graphframes.graphx.Edge;
import org.apache.spark.util.KnownSizeEstimation;
import org.treesweep.jobs.spark.Lazy;
import scala.Tuple2;

/** The searches of the stacks of one {@link PartitionGraphs}, between two supersteps. */
@DefaultSerializer(JavaSerializer.class)
final class PartitionSearches implements Serializable, KnownSizeEstimation {
  private static final long serialVersionUID = 1;

  private final int partition;
  private final int partitions;
  private final AllPairsSearch[] searches;

  PartitionSearches(int partition, int partitions, AllPairsSearch[] searches) {
    this.partition = partition;
    this.partitions = partitions;
    this.searches = searches;
  }

  /** Spark would otherwise visit every array in every step. */
  @Override
  public long estimatedSize() {
    return Arrays.stream(searches).mapToLong(AllPairsSearch::bytes).sum();
  }

  AllPairsSearch of(int stack) {
    return searches[stack];
  }

  boolean isDone() {
    return Arrays.stream(searches).allMatch(AllPairsSearch::isDone);
  }

  /**
   * The messages that this partition's edges send, one for each vertex that learns something. They
   * are worked out one at a time, as the shuffle takes them.
   */
  Iterator<Tuple2<Object, byte[]>> tell(scala.collection.Iterator<Edge<LinkBundle>> edges) {
    SortedMap<Integer, List<AllPairsSearch.Crossing>> byReceiver = new TreeMap<>();
    while (edges.hasNext()) {
      Edge<LinkBundle> edge = edges.next();
      int[] ends = {number(edge.srcId()), number(edge.dstId())};
      for (int from = 0; from < 2 && !searches[ends[0] / GraphStack.VERTICES].isDone(); from++) {
        byReceiver
            .computeIfAbsent(ends[1 - from], end -> new ArrayList<>())
            .add(new AllPairsSearch.Crossing(GraphStack.vertex(ends[from]), edge.attr(), from));
      }
    }
    Iterator<Map.Entry<Integer, List<AllPairsSearch.Crossing>>> receivers =
        byReceiver.entrySet().iterator();
    return Lazy.concat(
        receivers::hasNext,
        () -> {
          Map.Entry<Integer, List<AllPairsSearch.Crossing>> receiver = receivers.next();
          int stack = receiver.getKey() / GraphStack.VERTICES;
          int vertex = GraphStack.vertex(receiver.getKey());
          byte[] message = searches[stack].message(vertex, receiver.getValue());
          Object id = PartitionGraphs.id(stack, vertex, partition, partitions);
          return message == null
              ? Collections.emptyIterator()
              : List.of(new Tuple2<>(id, message)).iterator();
        });
  }

  /** The place of a vertex among those of this partition. */
  private int number(long id) {
    if (id % partitions != partition) {
      throw new IllegalStateException(
          "The vertex " + id + " does not lie in partition " + partition);
    }
    return (int) (id / partitions);
  }

  /** The searches after a superstep's messages. */
  PartitionSearches hear(scala.collection.Iterator<Tuple2<Object, byte[]>> messages) {
    long[][][] inboxes = new long[searches.length][GraphStack.VERTICES][];
    while (messages.hasNext()) {
      Tuple2<Object, byte[]> message = messages.next();
      int number = number((Long) message._1());
      inboxes[number / GraphStack.VERTICES][GraphStack.vertex(number)] =
          PackedLongs.unpack(message._2());
    }
    AllPairsSearch[] next = new AllPairsSearch[searches.length];
    Arrays.setAll(next, i -> searches[i].isDone() ? searches[i] : searches[i].hear(inboxes[i]));
    return new PartitionSearches(partition, partitions, next);
  }
}
