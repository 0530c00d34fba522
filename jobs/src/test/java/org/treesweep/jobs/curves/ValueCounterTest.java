package org.treesweep.jobs.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.jobs.spark.Parcel;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.storage.TableFile;
import scala.Tuple2;

/** The counts that come from the files must be those of the rows that went into them. */
class ValueCounterTest {
  private static final Schema SCHEMA =
      Schema.of(
          "t",
          "network text, word text, step integer, share real, is_on flag, whole integer, ratio"
              + " real, truth flag, never real");
  private static final List<String> TEXTS = List.of("network", "word", "step", "share", "is_on");
  private static final List<String> METRICS =
      List.of("whole", "ratio", "truth", "never", "added_later");

  @TempDir Path results;

  /** Few cells come first. They fill records, and then every row has a cell of its own. */
  private static List<Object[]> rows() {
    Random random = new Random(1);
    List<Object[]> rows = new ArrayList<>();
    for (int i = 0; i < 140_000; i++) {
      boolean isLate = i >= 100_000;
      rows.add(
          new Object[] {
            isLate && i % 3 == 0 ? "Zürich" : null,
            isLate ? "w" + i : i % 2 == 0 ? "Aa" : "BB",
            isLate ? (long) i : 7L,
            isLate ? i / 8.0 : i % 3 == 0 ? -0.0 : 0.0,
            isLate && i % 5 == 0 ? null : isLate,
            i < 20_000 || random.nextInt(4) == 0 ? null : (long) random.nextInt(9) - 4,
            i % 100 == 0 ? -0.0 : i % 100 == 2 ? 0.0 : random.nextGaussian(),
            random.nextInt(3) == 0 ? null : random.nextBoolean(),
            null
          });
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyValueIsCountedOnceWhereverAFileIsCut(boolean isBySpark) throws IOException {
    List<Object[]> rows = rows();
    Path file = write(rows);
    if (isBySpark) {
      Path copy = results.resolve("copy");
      Spark.session()
          .read()
          .parquet(file.toString())
          .coalesce(1)
          .write()
          .option("parquet.block.size", 200_000)
          .option("parquet.dictionary.page.size", 20_000)
          .parquet(copy.toString());
      try (Stream<Path> files = Files.list(copy)) {
        file = files.filter(each -> each.toString().endsWith(".parquet")).findFirst().orElseThrow();
      }
    }
    long length = Files.size(file);
    List<FileRange> ranges = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      ranges.add(
          new FileRange(
              file.toUri().toString(), length * i / 3, length * (i + 1) / 3, "e", TEXTS, METRICS));
    }

    Map<List<Object>, Double> expected = new HashMap<>();
    for (Object[] row : rows) {
      List<String> cell =
          Arrays.asList(
              (String) row[0],
              "e",
              (String) row[1],
              row[2].toString(),
              Double.toString(Math.abs((Double) row[3])),
              Objects.toString(row[4], null));
      for (int metric = 0; metric < 3; metric++) {
        Object value = row[TEXTS.size() + metric];
        if (value != null) {
          double number =
              value instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) value).doubleValue();
          expected.merge(List.of(cell, metric, number == 0 ? 0.0 : number), 1.0, Double::sum);
        }
      }
    }
    Map<List<Object>, Double> found = new HashMap<>();
    for (Tuple2<List<String>, double[][]> record : count(ranges)) {
      for (int metric = 0; metric < METRICS.size(); metric++) {
        double[] run = record._2()[metric];
        for (int at = 0; at < run.length; at += 2) {
          found.merge(List.of(record._1(), metric, run[at]), run[at + 1], Double::sum);
        }
      }
    }
    assertThat(
            found.entrySet().stream()
                .filter(each -> !each.getValue().equals(expected.get(each.getKey())))
                .limit(3))
        .isEmpty();
    assertThat(found.size()).isEqualTo(expected.size());
  }

  @Test
  void filesAreSharedOutWholeAndEvenly() {
    Random random = new Random(1);
    List<FileRange> files =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    new FileRange(
                        "f" + i,
                        0,
                        i % 2 == 0 ? i : random.nextInt(256 << 20),
                        "e",
                        TEXTS,
                        METRICS))
            .toList();
    List<List<FileRange>> shares = FileRange.share(files, 3);
    for (FileRange file : files) {
      List<FileRange> parts =
          shares.stream()
              .flatMap(List::stream)
              .filter(part -> part.uri().equals(file.uri()))
              .sorted(Comparator.comparingLong(FileRange::start))
              .toList();
      long reached = 0;
      for (FileRange part : parts) {
        assertThat(part.start()).isEqualTo(reached);
        reached = part.end();
      }
      assertThat(reached).isEqualTo(file.end());
    }
    LongSummaryStatistics bytes =
        shares.stream()
            .mapToLong(share -> share.stream().mapToLong(part -> part.end() - part.start()).sum())
            .summaryStatistics();
    assertThat(shares.size() % 3).isZero();
    assertThat(bytes.getMax() - bytes.getMin()).isLessThanOrEqualTo(16 << 20);
  }

  private Path write(List<Object[]> rows) {
    try (TableFile file =
        new TableFile(
            Folder.at(results.toString(), Spark.hadoop()),
            "rows.parquet",
            SCHEMA,
            Spark.hadoop())) {
      rows.forEach(file::add);
    }
    return results.resolve("rows.parquet");
  }

  private static List<Tuple2<List<String>, double[][]>> count(List<FileRange> ranges) {
    return JavaSparkContext.fromSparkContext(Spark.session().sparkContext())
        .parallelize(List.of(new Parcel<>(ranges)), 1)
        .flatMapToPair(share -> ValueCounter.count(share.content(), Spark.hadoop()))
        .collect();
  }
}
