package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path folder;

  @Test
  void theFileRunsAsItIsAndDrawsItsFigures() {
    Path file = folder.resolve("new folder/my sweep.conf");
    assertThat(Cli.run("init", file).ok().out()).contains("./submit.sh run '" + file + "'");
    Cli run = Cli.run("run", file, "--out", folder.resolve("out"), "--distances", "local").ok();
    assertThat(run.out()).contains("spt", "rp-tree", "sph");
    assertThat(folder.resolve("out/figures/cost.svg")).content().contains("rp-tree");
    assertThat(folder.resolve("out/figures/delay.svg")).exists();
  }

  @Test
  void theLinesInItsCommentsWorkInPlaceOfTheOthers() throws IOException {
    Path file = folder.resolve("sweep.conf");
    Cli.run("init", file).ok();
    Files.copy(Cli.HOME.resolve("conf/examples/campus.gml"), folder.resolve("ours.gml"));
    Files.writeString(
        file,
        Files.readString(file)
            .replaceAll("(?m)^  (topology|algorithms) .*\n", "")
            .replaceAll("# (topology \\{|algorithms =)", "$1"));
    Cli.run("run", file, "--dry-run", "--out", folder.resolve("out")).refused("mine");
    Config settings = ConfigFactory.parseFile(file.toFile()).getConfig("experiments.first");
    assertThat(settings.getStringList("algorithms")).endsWith("mine");
    assertThat(settings.getString("topology.files")).isEqualTo("ours.gml");
    // The folder is checked last, so the settings and the network have passed.
    Cli.run("run", file, "--out", folder, "--program", "mine=python3 mine.py")
        .refused("Read 1 network.", "holds something other");
  }

  @Test
  void nothingIsEverOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("sweep.conf"), "mine");
    Cli.run("init", file).refused("exists already", "init other.conf");
    assertThat(file).hasContent("mine");
    Path link = Files.createSymbolicLink(folder.resolve("link.conf"), folder.resolve("nowhere"));
    Cli.run("init", link).refused("exists already");
    assertThat(folder.resolve("nowhere")).doesNotExist();
  }
}
