package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.example.UsersJar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.centers.CenterAlgorithm;
import org.treesweep.centers.Location;
import org.treesweep.generate.Generator;
import org.treesweep.graph.Shape;
import org.treesweep.jobs.OutsideReader;
import org.treesweep.jobs.internal.LaterRelease;
import org.treesweep.jobs.spark.Spark;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.settings.Settings;
import org.treesweep.steiner.SteinerAlgorithm;
import org.treesweep.tree.Algorithm;

/**
 * A jar or a later release may take any name, and no column or command changes its meaning for it.
 */
class UsersNamesTest {
  private static final Path CAMPUS = Cli.HOME.resolve("conf/examples/campus.gml");

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    Spark.session();
    out = folder.resolve("out");
    Files.writeString(
        folder.resolve("a.conf"),
        """
        experiments.a { study = centers, trials = 2, members = 3, sources = 2, algorithms = [rsst, hillclimb]
          topology { generator = waxman, nodes = 12, degree = 3, alpha = 0.5 } }
        experiments.b = ${experiments.a} { members = 4 }
        """);
  }

  @AfterEach
  void withdraw() {
    UsersJar.offer();
    LaterRelease.offer();
  }

  private Cli run(Path into, String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", folder.resolve("a.conf"), "--distances", "local", "--out", into),
                Stream.of(more))
            .toArray());
  }

  private static Cli tree(String algorithms) {
    return Cli.run("tree", CAMPUS, "--members", "1,5,9", "--json", "--algorithm", algorithms);
  }

  /** A center algorithm that always chooses one node. */
  private static Plugin center(String name, int node, Parameter<?>... parameters) {
    return new Algorithm<>(
        name,
        "",
        CenterAlgorithm.class,
        List.of(parameters),
        settings -> problem -> Location.at(node));
  }

  private static Plugin colliding() {
    return center(
        "mine",
        0,
        Parameter.positive("alpha", "").orElse("7"),
        Parameter.text("degree", "").orElse("high"),
        Parameter.text("best", "").orElse("effort"),
        Parameter.integer("nodes", "", 0, 9).orElse("1"),
        Parameter.text("experiment", "").orElse("x"));
  }

  private List<Map<String, Object>> distinct(String columns, String algorithm) {
    return Cli.run(
            "sql",
            out,
            "SELECT DISTINCT " + columns + " FROM centers WHERE algorithm = '" + algorithm + "'",
            "--format",
            "json")
        .ok()
        .json();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void columnsKeepTheirMeaningWhenAJarComes(boolean isOfFirstRelease) throws IOException {
    run(out, "--only", "a").ok();
    if (isOfFirstRelease) {
      Files.delete(out.resolve("_chunks/glossary.json"));
    }
    UsersJar.offer(colliding());
    assertThat(
            run(out, "--only", "a", "--trials", "4", "--set", "algorithms=[rsst,hillclimb,mine]")
                .ok()
                .err())
        .contains("the algorithm's alpha is in the column algorithm_alpha");
    assertThat(distinct("alpha, degree, best, nodes", "hillclimb"))
        .containsExactly(Map.of("alpha", 0.5, "degree", 3, "best", 1, "nodes", 12));
    assertThat(
            distinct(
                "alpha, nodes, algorithm_alpha a, algorithm_degree d, algorithm_best b,"
                    + " algorithm_nodes n, algorithm_experiment e",
                "mine"))
        .containsExactly(
            Map.of(
                "alpha", 0.5, "nodes", 12, "a", 7, "d", "high", "b", "effort", "n", 1, "e", "x"));
    assertThat(
            Cli.run(
                    "replay",
                    out,
                    "--experiment",
                    "a",
                    "--trial",
                    3,
                    "--out",
                    folder.resolve("trial"),
                    "--json")
                .ok()
                .json()
                .get(2))
        .containsEntry("alpha", 0.5)
        .containsEntry("algorithm_alpha", 7);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void columnsKeepTheirMeaningWhenAJarGoes(boolean isOfFirstRelease) throws IOException {
    UsersJar.offer(
        center("mine", 0, Parameter.positive("alpha", ""), Parameter.positive("degree", "")));
    run(out, "--only", "a").ok();
    if (isOfFirstRelease) {
      Files.delete(out.resolve("_chunks/glossary.json"));
    }
    UsersJar.offer();
    run(out, "--trials", "4").ok();
    assertThat(
            distinct(
                "topology_alpha, topology_degree, coalesce(alpha, degree) IS NULL AS unused",
                "rsst"))
        .containsExactly(Map.of("topology_alpha", 0.5, "topology_degree", 3, "unused", true));
  }

  @Test
  void laterGeneratorsParameterChangesNoColumnsType() {
    run(out, "--only", "a").ok();
    Parameter<String> alpha = Parameter.text("alpha", "").orElse("long");
    LaterRelease.offer(
        new Generator() {
          @Override
          public String name() {
            return "line";
          }

          @Override
          public String summary() {
            return "";
          }

          @Override
          public List<Parameter<?>> parameters() {
            return List.of(alpha);
          }

          @Override
          public Model configure(Settings settings) {
            return new Model(Shape.of(SampleGraphs.path(6, 1)), random -> SampleGraphs.path(6, 1));
          }
        });
    run(out, "--set", "b.topology=null", "--set", "b.topology.generator=line").ok();
    assertThat(
            OutsideReader.rows(
                    out, "SELECT DISTINCT alpha, topology_alpha FROM topologies ORDER BY ALL")
                .stream()
                .map(row -> row.values().toString()))
        .containsExactly("[0.5, null]", "[null, long]");
  }

  @Test
  void filesOfTheFirstReleaseThatDisagreeAreNamedAndMended() throws IOException {
    run(out, "--only", "a").ok();
    UsersJar.offer(center("mine", 0, Parameter.positive("alpha", "")));
    Path other = folder.resolve("other");
    run(other, "--only", "b").ok();
    // What the first release made of these two commands on one folder.
    Files.delete(out.resolve("_chunks/glossary.json"));
    for (String name : List.of("centers/experiment=b", "topologies/experiment=b")) {
      Files.move(other.resolve(name), out.resolve(name));
    }
    Files.move(other.resolve("_chunks/00000000.json"), out.resolve("_chunks/00000001.json"));
    assertThat(run(out).ok().err()).contains("parameter alpha is not in the same column");
    run(out, "--trials", "3")
        .refused("parameter alpha is not in the same column", "--only b --overwrite");
    run(out, "--only", "b", "--overwrite").ok();
    assertThat(distinct("alpha", "rsst")).containsExactly(Map.of("alpha", 0.5));
  }

  @Test
  void studysOwnColumnNeverTakesAParametersPlace() throws IOException {
    run(out).ok();
    // As if the study had gained its column moves after a jar's parameter took that name.
    Path glossary = out.resolve("_chunks/glossary.json");
    Files.writeString(
        glossary,
        Files.readString(glossary).replace("\"STUDY\",\"moves\"", "\"ALGORITHM\",\"moves\""));
    run(out, "--only", "a")
        .refused("the column moves of centers holds something else", "--only a,b --overwrite");
    run(out, "--only", "a,b", "--overwrite").ok();
  }

  @Test
  void nameThatTwoFamiliesShareIsRefusedOnlyWhereItIsUsed() throws IOException {
    UsersJar.offer(center("cbt", 3));
    tree("sph,hc-m,grd").ok();
    Cli.run("list").ok();
    tree("cbt").refused("dynamic/cbt or centers/cbt");
    tree("steiner/cbt").refused("unknown algorithm 'steiner/cbt'");
    assertThat(tree("centers/cbt,dynamic/cbt,dynamic/sopt:omega=2").ok().json())
        .extracting(row -> row.get("center"))
        .containsExactly("3", "1", null);
    run(out, "--only", "a", "--set", "algorithms=[cbt,\"centers/rsst\"]").ok();
    assertThat(OutsideReader.query(out, "SELECT DISTINCT algorithm FROM $centers ORDER BY 1"))
        .containsExactly(List.of("cbt"), List.of("rsst"));
    assertThat(
            Cli.run(
                    "replay",
                    out,
                    "--experiment",
                    "a",
                    "--trial",
                    0,
                    "--out",
                    folder.resolve("trial"))
                .ok()
                .err())
        .containsPattern("submit.sh --jars \\S+ tree .* --algorithm centers/cbt,rsst ");
  }

  @Test
  void twoJarsWithOneNameAreRefusedOnlyWhereItIsUsed() {
    UsersJar.offer(center("mine", 1), center("mine", 2));
    tree("hc-m").ok();
    run(out, "--dry-run").ok();
    tree("mine").refused("Two jars offer the algorithm 'mine'");
  }

  @Test
  void usersNameWinsOverALaterBuiltInOfAnyFamily() {
    SteinerAlgorithm sph = Algorithm.create(SteinerAlgorithm.class, "sph");
    LaterRelease.offer(
        center("same", 1), Algorithm.of("other", "", SteinerAlgorithm.class, () -> sph));
    UsersJar.offer(center("same", 3), center("other", 3));
    Cli trees = tree("same,other,steiner/other").ok();
    assertThat(trees.json()).extracting(row -> row.get("center")).containsExactly("3", "3", null);
    assertThat(trees.err()).contains("centers/same is the one from your jar");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rowsOfAUsersAlgorithmAndOfABuiltInOneNeverShareAName(boolean isOfFirstRelease)
      throws IOException {
    UsersJar.offer(center("mine", 3));
    run(out, "--set", "b.algorithms=[mine]").ok();
    if (isOfFirstRelease) {
      Files.delete(out.resolve("_chunks/glossary.json"));
    }
    UsersJar.offer();
    run(out, "--only", "a", "--overwrite").refused("unknown algorithm 'mine'", "--jars");
    LaterRelease.offer(center("mine", 1));
    run(out, "--set", "b.algorithms=[mine]", "--trials", "3")
        .refused("centers/mine came from a jar", "--only b --overwrite");
    Cli.run("replay", out, "--experiment", "b", "--trial", 0, "--out", folder)
        .refused("came from a jar");
    UsersJar.offer(center("mine", 3), center("rsst", 3));
    run(out, "--set", "b.algorithms=[mine]", "--trials", "3")
        .refused("centers/rsst was built in", "--only a --overwrite");
    UsersJar.offer(center("mine", 3));
    run(out, "--set", "b.algorithms=[mine]", "--trials", "3").ok();
    run(out, "--set", "b.algorithms=[mine]", "--trials", "4").ok();
    assertThat(distinct("center", "mine")).containsExactly(Map.of("center", "3"));
  }
}
