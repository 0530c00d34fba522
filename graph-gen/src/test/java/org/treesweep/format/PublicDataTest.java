package org.treesweep.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.SampleGraphs;
import org.treesweep.format.internal.network.NodeCoordinates;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.reader.Formats;
import org.treesweep.format.internal.text.FileBytes;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;

/** Holds the readers to the tables of facts that come with the public collections. */
class PublicDataTest {
  @Test
  void everyNetworkMatchesItsFacts() throws IOException {
    check(
        "facts.csv",
        file -> {
          Topology used = file.largest().topology();
          return List.of(
              file.nodes(),
              file.links(),
              file.parallelLinks(),
              file.selfLoops(),
              file.components(),
              used.nodes(),
              used.links(),
              HopDiameter.of(used),
              withoutCoordinates(file));
        });
  }

  @Test
  void everySteinerInstanceHasItsPublishedSize() throws IOException {
    check(
        "optima.csv",
        file ->
            List.of(
                file.nodes(),
                file.links() + file.parallelLinks() + file.selfLoops(),
                file.terminals().size()));
  }

  @ParameterizedTest
  @CsvSource({"sndlib,.xml,.txt", "topology-zoo,.graphml,.gml", "topohub-sndlib,.json,.gml"})
  void aNetworkInTwoFormatsHasTheSameWeights(String folder, String one, String other)
      throws IOException {
    try (Stream<Path> files = Files.list(SampleGraphs.data(folder))) {
      List<String> names = files.map(Path::toString).filter(name -> name.endsWith(one)).toList();
      assertThat(names)
          .filteredOn(name -> Files.exists(Path.of(name.replace(one, other))))
          .isNotEmpty()
          .allSatisfy(
              name -> assertThat(weights(name)).isEqualTo(weights(name.replace(one, other))));
    }
  }

  /** Counts in all components, which a topology cannot show. */
  private static long withoutCoordinates(NetworkFile file) {
    InputFile input = new InputFile(file.name());
    byte[] bytes = FileBytes.read(input, Path.of(file.name()));
    RawNetwork network = Formats.read(input, bytes, Optional.empty(), ReadOptions.AUTO.table());
    network.close();
    return new NodeCoordinates(network).missing();
  }

  private static Seed weights(String file) {
    return NetworkFile.read(Path.of(file), ReadOptions.AUTO).largest().topology().fingerprint();
  }

  private static void check(String table, Function<NetworkFile, List<?>> facts) throws IOException {
    List<Path> tables;
    try (Stream<Path> folders = Files.list(SampleGraphs.data(""))) {
      tables = folders.map(folder -> folder.resolve(table)).filter(Files::exists).toList();
    }
    assertThat(tables).isNotEmpty();
    for (Path path : tables) {
      List<String> lines = Files.readAllLines(path);
      assertThat(lines).as("%s", path).hasSizeGreaterThan(1);
      for (String line : lines.subList(1, lines.size())) {
        String name = line.substring(0, line.indexOf(','));
        NetworkFile file = NetworkFile.read(path.resolveSibling(name), ReadOptions.AUTO);
        assertThat(line + ",")
            .startsWith(
                facts.apply(file).stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(",", name + ",", ",")));
      }
    }
  }
}
