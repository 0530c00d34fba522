package org.treesweep.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  @TempDir Path scratch;

  @Test
  void sparkOnThePathIsFoundAlsoWherePipPutsIt() throws Exception {
    Installation installation = Installation.unpack(scratch);
    Path stock = installation.stockSpark("");
    Path pip = Files.createDirectory(scratch.resolve("pip bin"));
    Installation.script(pip.resolve("spark-submit"), "exit 1");
    Installation.script(pip.resolve("find_spark_home.py"), "echo '" + stock + "'");

    for (Path bin : List.of(stock.resolve("bin"), pip)) {
      installation
          .start(
              "version",
              "env",
              "SPARK_HOME=",
              "PATH=" + bin + ":" + System.getenv("PATH"),
              installation.home().resolve("submit.sh"),
              "run")
          .status();

      assertThat(Files.deleteIfExists(stock.resolve("called"))).as(bin.toString()).isTrue();
    }
  }

  @Test
  void commandsWithoutSparkTakeAUsersJarAndReportBadInput() throws Exception {
    Installation installation = Installation.unpack(scratch);
    // Node 5 has four links, and node 1 two.
    Path network = installation.home().resolve("conf/examples/campus.gml");
    for (String option : List.of("--jars", "--driver-class-path")) {
      assertThat(
              installation
                  .submit(
                      "hub",
                      option,
                      Installation.CHECKOUT.resolve("extension/target/extension.jar"),
                      "--driver-memory=256m",
                      "tree",
                      network,
                      "--algorithm",
                      "hub",
                      "--members",
                      "1,5",
                      "--json")
                  .succeed())
          .contains("\"center\":\"5\"");
    }
    Installation.Started bad =
        installation.submit("bad", "tree", network, "--algorithm", "hub", "--members", "1,5");
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.output()).contains("unknown algorithm 'hub'");
  }
}
