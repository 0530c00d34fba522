package org.treesweep.format;

import static org.treesweep.format.internal.text.InputFile.quote;

import java.util.Arrays;
import java.util.Optional;
import org.treesweep.format.internal.network.NodeDirectory;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.graph.Topology;

/**
 * One connected component of a {@link NetworkFile}, as a topology. Its nodes keep the file's order.
 */
public final class Component {
  private final RawNetwork network;
  private final NodeDirectory directory;
  private final int[] fileNodes;
  private final Topology topology;

  Component(RawNetwork network, NodeDirectory directory, int[] fileNodes, Topology topology) {
    this.network = network;
    this.directory = directory;
    this.fileNodes = fileNodes;
    this.topology = topology;
  }

  public Topology topology() {
    return topology;
  }

  /**
   * The node of {@link #topology} with this id or unique label. It is bad input if there is none.
   */
  public int node(String idOrLabel) {
    int node = Arrays.binarySearch(fileNodes, directory.find(idOrLabel));
    if (node < 0) {
      throw network.fault(
          "%s lies outside the component in use, which holds %s. Name nodes of that component."
              .formatted(quote(idOrLabel), quote(topology.id(0))));
    }
    return node;
  }

  /** What the file says of a node of {@link #topology}. The key may be in any case. */
  public Optional<String> attribute(int node, String key) {
    return network.nodeAttributes().find(key).map(values -> values.get(fileNodes[node]));
  }
}
