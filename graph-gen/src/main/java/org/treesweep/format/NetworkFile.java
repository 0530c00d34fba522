package org.treesweep.format;

import static org.treesweep.format.internal.text.InputFile.quote;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.treesweep.format.internal.network.LinkCensus;
import org.treesweep.format.internal.network.LinkWeights;
import org.treesweep.format.internal.network.NodeCoordinates;
import org.treesweep.format.internal.network.NodeDirectory;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.network.RegionAttributes;
import org.treesweep.format.internal.reader.Formats;
import org.treesweep.format.internal.text.FileBytes;
import org.treesweep.format.internal.text.FileLimits;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.NodeNames;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.settings.BadInputException;

/**
 * A network read from a file. The format is recognised from the content. Every fault of the file is
 * found while it is read, and thrown as a {@link BadInputException}.
 */
public final class NetworkFile {
  private final RawNetwork network;
  private final NodeCoordinates coordinates;
  private final LinkWeights weights;
  private final LinkCensus census;
  private final NodeDirectory directory;

  /** For each node, the node that represents its component. */
  private final int[] component;

  private final int components;
  private final int largest;

  NetworkFile(RawNetwork network, ReadOptions options) {
    this.network = network;
    network.close();
    coordinates = new NodeCoordinates(network);
    weights = LinkWeights.choose(network, coordinates, options.weights());
    census = new LinkCensus(network);
    census.report(weights);
    directory = new NodeDirectory(network);

    DisjointSets sets = new DisjointSets(network.nodes());
    for (int link = 0; link < network.links(); link++) {
      sets.union(network.from(link), network.to(link));
    }
    components = sets.count();
    component = IntStream.range(0, network.nodes()).map(sets::find).toArray();
    int[] size = new int[network.nodes()];
    IntStream.of(component).forEach(member -> size[member]++);
    largest = IntStream.of(component).reduce((a, b) -> size[b] > size[a] ? b : a).orElseThrow();
    if (components > 1) {
      network.notice(
          "%d components; the largest has %d of %d nodes."
              .formatted(components, size[largest], network.nodes()));
    }
  }

  /** Reads a local file. */
  public static NetworkFile read(Path file, ReadOptions options) {
    return read(new InputFile(file.toString()), input -> FileBytes.read(input, file), options);
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the file
   */
  public static NetworkFile read(String name, InputStream in, ReadOptions options) {
    return read(new InputFile(name), input -> FileBytes.read(input, in), options);
  }

  private static NetworkFile read(
      InputFile file, Function<InputFile, byte[]> bytes, ReadOptions options) {
    try {
      return new NetworkFile(
          Formats.read(file, bytes.apply(file), options.encoding(), options.table()), options);
    } catch (OutOfMemoryError e) {
      // A dense file can fill the heap within the limits on size. Its memory is free again by now.
      throw FileLimits.tooLargeForHeap(file, "holds a large network");
    }
  }

  /** What messages call the file. */
  public String name() {
    return network.file().name();
  }

  /** The format's name, such as {@code gml}. */
  public String format() {
    return network.format();
  }

  /** Where the delays come from: {@code hops}, {@code geo} or an attribute's name. */
  public String weight() {
    return weights.name();
  }

  /**
   * A line for each guess that was made and each kind of untidiness that was mended. Each starts
   * with the file's name.
   */
  public List<String> notices() {
    return network.file().notices();
  }

  /** The ids of the file's own terminals, in its order; most formats have none. */
  public List<String> terminals() {
    return network.terminals();
  }

  /** The nodes of all components. */
  public int nodes() {
    return network.nodes();
  }

  /** The pairs of different nodes that have a link. */
  public int links() {
    return census.distinct();
  }

  /** The links beyond the first of each pair. */
  public int parallelLinks() {
    return census.parallel();
  }

  public int selfLoops() {
    return census.selfLoops();
  }

  public int components() {
    return components;
  }

  /** The component with the most nodes; of several, the one with the lowest node. */
  public Component largest() {
    return componentOf(largest);
  }

  /** The component that holds the nodes with these ids or labels; with no name, the largest. */
  public Component holding(List<String> names) {
    if (names.isEmpty()) {
      return largest();
    }
    int chosen = component[directory.find(names.get(0))];
    for (String name : names) {
      if (component[directory.find(name)] != chosen) {
        throw network.fault(
            ("%s and %s lie in different components, so no tree joins them. Name nodes of one"
                    + " component, or add a link.")
                .formatted(quote(names.get(0)), quote(name)));
      }
    }
    return componentOf(chosen);
  }

  private Component componentOf(int chosen) {
    int[] nodes = IntStream.range(0, nodes()).filter(n -> component[n] == chosen).toArray();
    int[] renumbered = new int[nodes()];
    for (int node = 0; node < nodes.length; node++) {
      renumbered[nodes[node]] = node;
    }
    TopologyBuilder builder =
        Topology.builder(nodes.length)
            .decimals(weights.decimals())
            .names(
                new NodeNames(
                    IntStream.of(nodes).mapToObj(network::id).toList(),
                    IntStream.of(nodes).mapToObj(directory::label).toList()));
    coordinates.of(nodes).ifPresent(builder::positions);
    if (components == 1) {
      RegionAttributes.read(network).ifPresent(builder::regions);
    }
    for (int link = 0; link < network.links(); link++) {
      if (component[network.from(link)] == chosen) {
        builder.link(
            renumbered[network.from(link)],
            renumbered[network.to(link)],
            weights.delay()[link],
            weights.cost()[link]);
      }
    }
    return new Component(network, directory, nodes, builder.build());
  }
}
