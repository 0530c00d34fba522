package org.treesweep.jobs.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.unsafe.hash.Murmur3_x86_32;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.spark.Lazy;
import scala.Tuple2;

/**
 * Reduces groups of records that may not fit in memory. Spark's {@code groupByKey} holds a whole
 * group at once. Here Spark sorts the records, on disk if need be, and a group is read as a stream.
 * Spark weighs its memory only every few dozen records, so each must be small.
 */
public final class SortedGroups {
  private static final Comparator<@Nullable String> TEXTS =
      Comparator.nullsFirst(Comparator.naturalOrder());

  private SortedGroups() {}

  /** Reduces the records of one group, which come in the order of their keys. */
  public interface Reducer<V, R> extends Serializable {
    R reduce(List<@Nullable String> group, Iterator<Tuple2<List<@Nullable String>, V>> records);
  }

  /** A result for each group. A record's group is its key less the last {@code extra} texts. */
  public static <V, R> JavaPairRDD<List<@Nullable String>, R> reduce(
      JavaPairRDD<List<@Nullable String>, V> records, int extra, int tasks, Reducer<V, R> reducer) {
    return records
        .repartitionAndSortWithinPartitions(new ByGroup(tasks, extra), new KeyOrder())
        .mapPartitionsToPair(
            sorted -> {
              Group<V> group = new Group<>(sorted, extra);
              return Lazy.concat(
                  group::beginNext,
                  () ->
                      List.of(new Tuple2<>(group.name, reducer.reduce(group.name, group)))
                          .iterator());
            });
  }

  private static List<@Nullable String> groupOf(List<@Nullable String> key, int extra) {
    return key.subList(0, key.size() - extra);
  }

  /** The records of the current group. */
  private static final class Group<V> implements Iterator<Tuple2<List<@Nullable String>, V>> {
    private final Iterator<Tuple2<List<@Nullable String>, V>> sorted;
    private final int extra;
    private List<@Nullable String> name = List.of();
    private @Nullable Tuple2<List<@Nullable String>, V> ahead;

    Group(Iterator<Tuple2<List<@Nullable String>, V>> sorted, int extra) {
      this.sorted = sorted;
      this.extra = extra;
      ahead = sorted.hasNext() ? sorted.next() : null;
    }

    /** Skips what is left of this group, and tells whether there is another. */
    boolean beginNext() {
      forEachRemaining(unused -> {});
      if (ahead != null) {
        name = new ArrayList<>(groupOf(ahead._1(), extra));
      }
      return ahead != null;
    }

    @Override
    public boolean hasNext() {
      return ahead != null && groupOf(ahead._1(), extra).equals(name);
    }

    @Override
    public Tuple2<List<@Nullable String>, V> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Tuple2<List<@Nullable String>, V> record = Objects.requireNonNull(ahead);
      ahead = sorted.hasNext() ? sorted.next() : null;
      return record;
    }
  }

  private static final class ByGroup extends Partitioner {
    private static final long serialVersionUID = 1;

    private final int tasks;
    private final int extra;

    ByGroup(int tasks, int extra) {
      this.tasks = tasks;
      this.extra = extra;
    }

    @Override
    public int numPartitions() {
      return tasks;
    }

    @Override
    public int getPartition(Object key) {
      List<?> texts = (List<?>) key;
      // The hash is stirred, since its low bits are the same for all keys that hold a text twice.
      return Math.floorMod(
          Murmur3_x86_32.hashInt(texts.subList(0, texts.size() - extra).hashCode(), 0), tasks);
    }
  }

  private static final class KeyOrder implements Comparator<List<@Nullable String>>, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public int compare(List<@Nullable String> a, List<@Nullable String> b) {
      int order = Integer.compare(a.size(), b.size());
      for (int i = 0; order == 0 && i < a.size(); i++) {
        order = TEXTS.compare(a.get(i), b.get(i));
      }
      return order;
    }
  }
}
