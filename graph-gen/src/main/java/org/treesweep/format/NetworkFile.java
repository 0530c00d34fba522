package org.treesweep.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.treesweep.graph.DisjointSets;
import org.treesweep.graph.NodeNames;
import org.treesweep.graph.Topology;
import org.treesweep.graph.TopologyBuilder;
import org.treesweep.settings.BadInputException;

/**
 * A network as read from a file, whose format is told by its content. Every fault of the file is
 * found while it is read, and thrown as a {@link BadInputException}.
 */
public final class NetworkFile {
  private final RawNetwork draft;
  private final NodeCoordinates places;
  private final LinkWeights weights;
  private final LinkCensus census;
  private final NodeDirectory directory;

  /** For each node, the lowest node of its component. */
  private final int[] component;

  private final int components;
  private final int largest;

  NetworkFile(RawNetwork draft, ReadOptions options) {
    this.draft = draft;
    draft.close();
    places = new NodeCoordinates(draft);
    weights = LinkWeights.choose(draft, places, options);
    census = new LinkCensus(draft);
    census.report(weights);
    directory = new NodeDirectory(draft);
    directory.reportRespelt();
    DisjointSets sets = new DisjointSets(draft.nodes());
    for (int link = 0; link < draft.links(); link++) {
      sets.union(draft.from(link), draft.to(link));
    }
    components = sets.count();
    int[] lowest = new int[draft.nodes()];
    for (int node = draft.nodes() - 1; node >= 0; node--) {
      lowest[sets.find(node)] = node;
    }
    component = IntStream.range(0, draft.nodes()).map(node -> lowest[sets.find(node)]).toArray();
    int[] size = new int[draft.nodes()];
    IntStream.of(component).forEach(first -> size[first]++);
    largest = IntStream.range(0, size.length).reduce(0, (a, b) -> size[b] > size[a] ? b : a);
    if (components > 1) {
      draft
          .origin()
          .notice(
              "%d components; the largest has %d of %d nodes."
                  .formatted(components, size[largest], draft.nodes()));
    }
  }

  /** Reads a local file. */
  public static NetworkFile read(Path file, ReadOptions options) {
    InputFile origin = new InputFile(file.toString());
    return read(origin, () -> FileBytes.read(origin, file), options);
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the file
   */
  public static NetworkFile read(String name, InputStream in, ReadOptions options) {
    InputFile origin = new InputFile(name);
    return read(
        origin,
        () -> {
          try {
            return FileBytes.read(origin, in);
          } catch (IOException e) {
            throw new UncheckedIOException(name + ": " + e.getMessage(), e);
          }
        },
        options);
  }

  private static NetworkFile read(InputFile origin, Supplier<byte[]> bytes, ReadOptions options) {
    try {
      return new NetworkFile(Formats.parse(origin, bytes, options), options);
    } catch (OutOfMemoryError e) {
      // The limits go by size, and a dense file can pass them. All that it took is garbage by now.
      throw FileLimits.tooLargeForHeap(origin, "holds a large network");
    }
  }

  /** What messages call the file. */
  public String name() {
    return draft.origin().name();
  }

  /** The format's name, such as {@code gml}. */
  public String format() {
    return draft.format();
  }

  /** Where the delays come from: {@code hops}, {@code geo} or an attribute's name. */
  public String weight() {
    return weights.name();
  }

  /** What was chosen or tidied, a line each. Each starts with the file's name. */
  public List<String> notices() {
    return draft.origin().notices();
  }

  /** The ids of the file's own terminals, in its order; most formats have none. */
  public List<String> terminals() {
    return draft.terminals();
  }

  /** The nodes of all components. */
  public int nodes() {
    return draft.nodes();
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

  long nodesWithoutCoordinates() {
    return places.missing();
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
    int first = component[directory.find(names.get(0))];
    for (String name : names) {
      if (component[directory.find(name)] != first) {
        throw draft
            .origin()
            .fault(
                ("%s and %s lie in different components, so no tree joins them. Name nodes of one"
                        + " component, or add a link.")
                    .formatted(InputFile.quote(names.get(0)), InputFile.quote(name)));
      }
    }
    return componentOf(first);
  }

  private Component componentOf(int first) {
    int[] nodes = IntStream.range(first, nodes()).filter(n -> component[n] == first).toArray();
    int[] renumbered = new int[nodes()];
    for (int node = 0; node < nodes.length; node++) {
      renumbered[nodes[node]] = node;
    }
    TopologyBuilder builder =
        Topology.builder(nodes.length)
            .decimals(weights.decimals())
            .names(
                new NodeNames(
                    IntStream.of(nodes).mapToObj(draft::id).toList(),
                    IntStream.of(nodes).mapToObj(directory::label).toList()));
    places.of(nodes).ifPresent(builder::positions);
    if (components == 1) {
      RegionAttributes.read(draft).ifPresent(builder::regions);
    }
    for (int link = 0; link < draft.links(); link++) {
      if (component[draft.from(link)] == first) {
        builder.link(
            renumbered[draft.from(link)],
            renumbered[draft.to(link)],
            weights.delay()[link],
            weights.cost()[link]);
      }
    }
    return new Component(draft, directory, nodes, builder.build());
  }
}
