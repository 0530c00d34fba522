package org.treesweep.jobs.topologies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.treesweep.graph.Topology;
import org.treesweep.random.Seed;

/** Finds files that hold the same network as an earlier file, which would count twice in a mean. */
final class RepeatedNetworks {
  private final Map<Seed, String> firstNames = new HashMap<>();
  private final List<String> found = new ArrayList<>();

  /** Takes note of a network, and tells whether it has been seen before. */
  boolean isCopy(String name, Topology topology) {
    Seed content = topology.fingerprint();
    for (int node = 0; node < topology.nodes(); node++) {
      content = content.with(topology.label(node));
    }
    String first = firstNames.putIfAbsent(content, name);
    return first != null && found.add(name + " repeats " + first);
  }

  /** A sentence on the copies, if there were any. */
  Optional<String> describe() {
    return found.stream()
        .findFirst()
        .map(
            example ->
                found.size() + " of the files repeat another's network, as " + example + ".");
  }
}
