package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.claims.Rings;
import org.treesweep.jobs.results.Results;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.jobs.storage.Folder;

class RecipesTest {
  private static final Path RECIPES = Cli.HOME.resolve("notebooks-export/recipes");
  private static final String CONF =
      """
      defaults.random { trials = 12, topology { generator = waxman, nodes = 25, degree = 3 } }
      defaults.real { trials = 3, topology.files = "rings/*.csv" }
      defaults.centers { study = centers, paper = P, sources = 2, members = [4, 7]
        algorithms = [ocbt, rsst, memmt, hc-m]
        claims.c { claim = c, kind = measured, metric = cost, algorithm = ocbt, above = 1, tolerance = 0, reason = r } }
      defaults.steiner { study = steiner, members = 5, algorithms = [sph, adh, pruned-mst] }
      experiments {
        centers = ${defaults.centers} ${defaults.random}
        real-centers = ${defaults.centers} ${defaults.real}
        steiner = ${defaults.steiner} ${defaults.random}
        real-steiner = ${defaults.steiner} ${defaults.real}
        dynamic = ${defaults.random} { study = dynamic, sources = 2, sizes = [3, 6], events = 100
          algorithms = [cbt, { name = sopt, omega = [0.1, 0.5, 1] }] }
      }
      """;

  @TempDir private static Path folder;
  private static Path out;
  private static Results results;

  @BeforeAll
  static void run() throws IOException {
    SparkSession spark = Spark.session();
    Rings.write(folder.resolve("rings"), 4);
    Files.move(folder.resolve("rings/ring-9.csv"), folder.resolve("rings/it's.csv"));
    out = folder.resolve("out");
    Cli.run(
            "run",
            Files.writeString(folder.resolve("a.conf"), CONF),
            "--out",
            out,
            "--distances",
            "local")
        .ok();
    Folder found = Folder.at(out.toString(), Spark.hadoop());
    results = new Results(spark, found, Results.check(found));
  }

  static List<String> recipes() throws IOException {
    try (Stream<Path> files = Files.list(RECIPES)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void sparkAndDuckDbGiveTheSameAnswer(String recipe) throws IOException {
    assertThat(Files.readString(Cli.HOME.resolve("docs/guides/sql.md"))).contains(recipe);
    List<Row> spark = results.sql(Files.readString(RECIPES.resolve(recipe))).collectAsList();
    List<Map<String, Object>> duck = duck(recipe);
    assertThat(spark).isNotEmpty().hasSameSizeAs(duck);
    for (int i = 0; i < spark.size(); i++) {
      Row row = spark.get(i);
      assertThat(duck.get(i).keySet()).containsExactly(row.schema().fieldNames());
      duck.get(i)
          .forEach(
              (column, value) -> {
                Object other = row.getAs(column);
                if (value instanceof Number number && other instanceof Number same) {
                  assertThat(same.doubleValue())
                      .as(column)
                      .isCloseTo(number.doubleValue(), within(1e-8));
                } else {
                  assertThat(other).as(column).isEqualTo(value);
                }
              });
    }
  }

  @Test
  void theWorstTrialsReplayToTheirRatios() throws IOException {
    List<Map<String, Object>> worst = duck("worst-trial.sql");
    assertThat(worst).extracting(row -> row.get("experiment")).contains("centers", "real-centers");
    for (Map<String, Object> row : worst) {
      List<Object> words =
          new ArrayList<>(List.of("replay", out, "--json", "--out", folder.resolve("worst")));
      String command = (String) row.get("replay");
      String start = "./submit.sh replay DIR ";
      assertThat(command).startsWith(start);
      words.addAll(ReplayCommandTest.words(command.substring(start.length())));
      assertThat(Cli.run(words.toArray()).ok().json())
          .filteredOn(again -> again.get("variant").equals(row.get("variant")))
          .extracting(again -> ((Number) again.get("cost_ratio")).doubleValue())
          .containsExactly((Double) row.get("cost_ratio"));
    }
  }

  private static List<Map<String, Object>> duck(String recipe) throws IOException {
    return OutsideReader.rows(out, Files.readString(RECIPES.resolve(recipe)));
  }
}
