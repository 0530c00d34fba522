package org.treesweep.jobs.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.spark.Spark;

/** What is written must come back from two readers that share no code: DuckDB and Spark. */
class TableFileTest {
  private static final Schema SCHEMA =
      Schema.of("t", "id integer, whole integer, ratio real, truth flag, word text");
  private static final Object[][] CHOICES = {
    {null, 0L, -7L, Long.MAX_VALUE},
    {null, 0.0, -1.5, 1e300},
    {null, true, false, true},
    {null, "", "Zürich 東京", "x".repeat(300)}
  };

  @TempDir Path results;

  private TableFile open(Schema schema, int part) {
    return new TableFile(
        Folder.at(results.toString(), Spark.hadoop()),
        schema.folder("e") + "/" + part + ".parquet",
        schema,
        Spark.hadoop());
  }

  private Dataset<Row> bySpark() {
    return Spark.session().read().parquet(results.resolve("t/experiment=e").toString());
  }

  @Test
  void columnsThatNeverChangeOrChangeAtAnyRowComeBack() {
    Random random = new Random(1);
    List<List<Object>> expected = new ArrayList<>();
    for (int part = 0; part < 60; part++) {
      int rows = part == 0 ? 45_000 : part % 3 == 0 ? 1 : random.nextInt(200);
      int[] first = random.ints(4, 0, 4).toArray();
      int[] steadyUntil = random.ints(4, 0, 2 * rows + 1).toArray();
      try (TableFile file = open(SCHEMA, part)) {
        for (int i = 0; i < rows; i++) {
          Object[] row = {(long) expected.size(), null, null, null, null};
          for (int c = 0; c < 4; c++) {
            row[c + 1] = CHOICES[c][i < steadyUntil[c] ? first[c] : random.nextInt(4)];
          }
          file.add(row);
          expected.add(Arrays.asList(row));
        }
      }
    }
    assertThat(
            OutsideReader.query(
                results, "SELECT id, whole, ratio, truth, word FROM $t ORDER BY id"))
        .isEqualTo(expected);
    assertThat(bySpark().orderBy("id").collectAsList())
        .isEqualTo(expected.stream().map(row -> RowFactory.create(row.toArray())).toList());

    // Readers skip pages by their statistics, so wrong ones would lose rows silently.
    Map<String, Predicate<List<Object>>> filters =
        Map.of(
            "whole = -7",
            row -> Long.valueOf(-7).equals(row.get(1)),
            "ratio > 1",
            row -> Double.valueOf(1e300).equals(row.get(2)),
            "truth",
            row -> Boolean.TRUE.equals(row.get(3)),
            "NOT truth",
            row -> Boolean.FALSE.equals(row.get(3)),
            "truth IS NULL",
            row -> row.get(3) == null,
            "word = 'Zürich 東京' AND id > 21000",
            row -> "Zürich 東京".equals(row.get(4)) && (Long) row.get(0) > 21000,
            "word IS NOT NULL",
            row -> row.get(4) != null);
    filters.forEach(
        (sql, plain) -> {
          long count = expected.stream().filter(plain).count();
          assertThat(bySpark().where(sql).count()).as(sql).isPositive().isEqualTo(count);
          assertThat(OutsideReader.query(results, "SELECT count(*) FROM $t WHERE " + sql))
              .containsExactly(List.of(count));
        });
  }

  @Test
  void eachRowGroupStartsAnew() {
    long rows = RowGroup.MOST_ROWS + 10L;
    try (TableFile file = open(Schema.of("t", "part integer, size real"), 0)) {
      for (int i = 0; i < rows; i++) {
        file.add(
            new Object[] {
              i < RowGroup.MOST_ROWS ? 1 : 2, i % 2 == 0 ? 3.0 : (Object) new BigDecimal("3.00")
            });
      }
    }
    assertThat(OutsideReader.query(results, "SELECT part, sum(size) FROM $t GROUP BY 1 ORDER BY 1"))
        .containsExactly(List.of(1L, 3.0 * RowGroup.MOST_ROWS), List.of(2L, 30.0));
    assertThat(bySpark().where("part = 2 AND size = 3").count()).isEqualTo(10);
  }

  @Test
  void mapsMayBeNullOrEmpty() {
    Schema schema = Schema.of("t", "id integer, point map, unused map");
    try (TableFile file = open(schema, 0)) {
      file.add(new Object[] {0, null, null});
      file.add(new Object[] {1, new TreeMap<>(Map.of("a", "1", "b", "2")), null});
      file.add(new Object[] {2, Map.of(), null});
    }
    assertThat(
            bySpark()
                .orderBy("id")
                .selectExpr("to_json(struct(point, unused))")
                .as(Encoders.STRING())
                .collectAsList())
        .containsExactly("{}", "{\"point\":{\"a\":\"1\",\"b\":\"2\"}}", "{\"point\":{}}");
    assertThat(OutsideReader.query(results, "SELECT point::TEXT, unused::TEXT FROM $t ORDER BY id"))
        .containsExactly(
            Arrays.asList(null, null),
            Arrays.asList("{a=1, b=2}", null),
            Arrays.asList("{}", null));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void valueThatIsNotFiniteIsRefusedInAnyRow(int goodRows) {
    TableFile file = open(Schema.of("t", "ratio real"), 0);
    IntStream.range(0, goodRows).forEach(i -> file.add(new Object[] {(double) i}));
    assertThatThrownBy(() -> file.add(new Object[] {Double.NaN}))
        .hasMessageContaining("t.ratio is NaN");
    // A study that goes on after the failure must not shift values into other rows.
    assertThatThrownBy(() -> file.add(new Object[] {1.0})).hasMessageContaining("given up");
    assertThatThrownBy(file::close).hasMessageContaining("given up");
  }

  @Test
  void joinedFileHoldsTheRowsOfItsPartsAndCanBeFilteredByPage() {
    Folder folder = Folder.at(results.toString(), Spark.hadoop());
    List<List<Object>> expected = new ArrayList<>();
    for (int part = 0; part < 3; part++) {
      try (TableFile file = new TableFile(folder, "part" + part, SCHEMA, Spark.hadoop())) {
        for (int i = 0; i < (part == 1 ? 45_000 : 3); i++) {
          Object[] row = {
            (long) expected.size(), 7L, part == 0 ? null : i / 2.0, i % 3 == 0, "w" + i % 5
          };
          file.add(row);
          expected.add(Arrays.asList(row));
        }
      }
    }
    String name = SCHEMA.folder("e") + "/joined.parquet";
    long length = TableFile.join(folder, List.of("part0", "part1", "part2"), name, Spark.hadoop());
    assertThat(results.resolve(name)).hasSize(length);
    assertThat(OutsideReader.query(results, "SELECT * EXCLUDE (experiment) FROM $t ORDER BY id"))
        .isEqualTo(expected);
    assertThat(
            bySpark().where("id IN (44000, 45004)").selectExpr("sum(ratio)").first().getDouble(0))
        .isEqualTo(43_997 / 2.0 + 0.5);
  }

  @Test
  void runsAndNoiseOfEveryWidthComeBack() {
    Random random = new Random(1);
    List<List<Object>> expected = new ArrayList<>();
    int part = 0;
    for (int values : new int[] {2, 3, 256, 257, 5_000, 16_384, 16_385}) {
      try (TableFile file = open(SCHEMA, part++)) {
        for (int i = 0; i < values + 200; i++) {
          long value = i < values ? i : random.nextInt(values);
          boolean isNull = i >= values && random.nextInt(4) == 0;
          for (int times = i < values ? 1 : 1 + random.nextInt(20); times > 0; times--) {
            Object[] row = {
              (long) expected.size(),
              isNull ? null : value,
              value / 7.0,
              null,
              isNull ? null : "w" + value
            };
            file.add(row);
            expected.add(Arrays.asList(row));
          }
        }
      }
    }
    assertThat(OutsideReader.query(results, "SELECT * EXCLUDE (experiment) FROM $t ORDER BY id"))
        .isEqualTo(expected);
    assertThat(rowsBySpark()).isEqualTo(expected);
  }

  /** A column leaves its constant, and later its dictionary, at and around the ends of pages. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void columnsChangeTheirFormAtAnyPage(boolean beginsWithNull) {
    int page = ColumnChunk.PAGE_ROWS;
    int[][] steadyAndAllRows = {
      {page - 1, page}, {page, page + 1}, {page + 1, 2 * page}, {2 * page, 6 * page + 9}
    };
    Random random = new Random(1);
    List<List<Object>> expected = new ArrayList<>();
    for (int[] rows : steadyAndAllRows) {
      // "Aa" and "BB" have the same hash.
      Object[] row = beginsWithNull ? new Object[5] : new Object[] {null, 7L, 0.5, false, "Aa"};
      try (TableFile file = open(SCHEMA, expected.size())) {
        for (int i = 0; i < rows[1]; i++) {
          int draw = random.nextInt(10);
          if (i == rows[0]) {
            row = new Object[] {null, 8L, 1.5, true, "BB"};
          } else if (i > rows[0] && (draw == 0 || i / page == 5)) {
            row = new Object[5];
          } else if (i > rows[0] && draw > 1) {
            row = new Object[] {null, (long) -i, i / 4.0, draw > 5, "ü" + i};
          }
          row[0] = (long) expected.size();
          file.add(row);
          expected.add(Arrays.asList(row.clone()));
        }
      }
    }
    assertThat(
            OutsideReader.query(results, "SELECT * EXCLUDE (experiment) FROM $t ORDER BY id")
                .equals(expected))
        .isTrue();
    assertThat(rowsBySpark().equals(expected)).isTrue();
    for (int from : new int[] {page + 7, 3 * page, 5 * page - 50}) {
      long count =
          expected.stream()
              .filter(row -> row.get(2) instanceof Double ratio && ratio >= from / 4.0)
              .count();
      assertThat(bySpark().where("ratio >= " + from / 4.0).count()).isPositive().isEqualTo(count);
    }
  }

  @Test
  void valueThatChangesWhileItStaysOneObjectIsWrittenAsItWasInEachRow() {
    AtomicLong number = new AtomicLong();
    StringBuilder word = new StringBuilder();
    try (TableFile file = open(SCHEMA, 0)) {
      for (int i = 0; i < 3; i++) {
        number.set(i / 2);
        file.add(new Object[] {i, number, number, null, word.append(i == 2 ? "x" : "")});
      }
    }
    assertThat(OutsideReader.query(results, "SELECT whole, ratio, word FROM $t ORDER BY id"))
        .containsExactly(List.of(0L, 0.0, ""), List.of(0L, 0.0, ""), List.of(1L, 1.0, "x"));
  }

  private List<List<Object>> rowsBySpark() {
    return bySpark().collectAsList().stream()
        .sorted(Comparator.comparing(row -> row.getLong(0)))
        .map(row -> IntStream.range(0, 5).mapToObj(row::get).toList())
        .toList();
  }
}
