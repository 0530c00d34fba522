package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.SparkLauncher;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.jobs.text.LocalFiles;

/**
 * Runs submit.sh as the archive lays it out, with a stand-in for Java that prints its arguments.
 */
class LauncherTest {
  @TempDir Path folder;

  @BeforeEach
  void layOut() throws IOException {
    script("submit.sh", Files.readString(Cli.HOME.resolve("submit.sh")));
    script("jdk/bin/java", "#!/bin/sh\nprintf '<%s>' \"$@\"\necho\n");
    script("spark/jars/spark-core_2.13-4.1.0.jar", "");
  }

  private void script(String name, String text) {
    LocalFiles.write(folder.resolve(name), text);
    assertThat(folder.resolve(name).toFile().setExecutable(true)).isTrue();
  }

  /** Types some lines into bash, and returns all that it prints. */
  private String bash(String typed, String... options) throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("bash", "--norc"), Stream.of(options)).toList())
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("typed"), typed + "\n").toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                folder + "/jdk",
                "SPARK_HOME",
                folder + "/spark",
                "HOME",
                folder.toString(),
                "TERM",
                "dumb"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(log);
  }

  @Test
  void theDriversPropertiesReachTheJvmInSparksOrderOfPrecedence() throws Exception {
    script("spark/conf/spark-defaults.conf", "spark.driver.memory 5g\n");
    script(
        "mine.properties",
        "# spark.driver.memory=1g\r\n"
            + " spark.driver.memory = 3g \r\n"
            + "spark.driver.memoryOverhead=9g\r\n"
            + "spark.driver.extraJavaOptions -Da=1 \"-Db=2 3\"\n"
            + "spark.driver.extraClassPath:mine.jar");
    String mine = "./submit.sh --properties-file mine.properties ";
    assertThat(bash(mine + "run a.conf"))
        .contains("<-Xmx3g><-Da=1><-Db=2 3><-cp><mine.jar:")
        .containsOnlyOnce("-Xmx");
    assertThat(bash(mine + "inspect a.gml")).contains("<-Xmx3g>");
    assertThat(bash(mine + "--conf spark.driver.memory=2g run a.conf"))
        .contains("<-Xmx2g>")
        .containsOnlyOnce("-Xmx");
    assertThat(bash(mine + "--driver-memory 4GB -c spark.driver.memory=2g run a.conf"))
        .contains("<-Xmx4G>");
    assertThat(bash("SPARK_DRIVER_MEMORY=6g ./submit.sh run a.conf")).contains("<-Xmx5g>");
    assertThat(bash("SPARK_DRIVER_MEMORY=6g SPARK_CONF_DIR=none ./submit.sh run a.conf"))
        .contains("<-Xmx6g>");
    assertThat(bash(mine + "--deploy-mode cluster run a.conf"))
        .contains("SparkSubmit")
        .doesNotContain("-Xmx", "<-Da=1>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --seed 3 compare a.gml             | put it after the command: ./submit.sh COMMAND ... --seed
          --dry-run run a.conf               | put it after the command
          --jars absent.jar list             | --jars absent.jar: no such file
          --jars run a.conf                  | --jars run: no such file
          --files absent.py run a.conf       | --files absent.py: no such file
          --properties-file absent run a     | --properties-file absent: no such file
          --driver-memory 4 run a.conf       | as in --driver-memory 4g
          --driver-memory 1.5g inspect a.gml | as in --driver-memory 4g or 1500m
          """)
  void aMistakeBeforeTheCommandStartsNothing(String words, String cure) throws Exception {
    assertThat(bash("./submit.sh " + words + "; echo status $?"))
        .contains("error: ", cure, "status 2")
        .doesNotContain("<");
  }

  @Test
  void everyOptionOfSparkSubmitIsTakenBeforeTheCommandAndSentThereFromAfterIt() throws Exception {
    // Spark keeps the list of its options to itself.
    Class<?> parser =
        Class.forName(SparkLauncher.class.getPackageName() + ".SparkSubmitOptionParser");
    var constructor = parser.getDeclaredConstructor();
    var field = parser.getDeclaredField("opts");
    constructor.setAccessible(true);
    field.setAccessible(true);
    assertThat(SparkOptions.WITH_VALUE)
        .containsAll(
            Stream.of((String[][]) field.get(constructor.newInstance()))
                .flatMap(Stream::of)
                .toList());
    script("1g", "");
    String all =
        String.join(" 1g ", SparkOptions.WITH_VALUE)
            + " 1g "
            + String.join(" ", SparkOptions.SWITCHES);
    assertThat(bash("./submit.sh " + all + " run a.conf")).endsWith("<run><a.conf>\n");
    Cli.run((Object[]) ("run a.conf " + all).split(" "))
        .refused("./submit.sh " + all + " run a.conf");
  }

  @Test
  void theTabKeyCompletesInBash() throws Exception {
    script("completion", Cli.run("completion").ok().out());
    script("sweep.conf", "");
    Map<String, String> completed =
        Map.of(
            "./submit.sh ini\t",
            "<init>",
            folder + "/submit.sh ins\t",
            "<inspect>",
            "./submit.sh run swe\t --dr\t",
            "<run><sweep.conf><--dry-run>",
            "./submit.sh --driver-mem\t1g run a --distances l\t",
            "<run><a><--distances><local>",
            "./submit.sh compare a --algorithm mehl\t--directions st\t",
            "<--algorithm><mehlhorn><--directions><strict>",
            "./submit.sh load a --group-file swe\t",
            "<--group-file><sweep.conf>",
            "./submit.sh --jars swe\t list",
            "treesweep.jar:sweep.conf:",
            "./submit.sh list waxm\t",
            "<list><waxman>");
    assertThat(bash("source ./completion\n" + String.join("\n", completed.keySet()), "-i"))
        .contains(completed.values());
  }
}
