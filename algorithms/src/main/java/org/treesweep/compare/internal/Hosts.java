package org.treesweep.compare.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.treesweep.graph.Topology;
import org.treesweep.random.Draws;
import org.treesweep.settings.BadSettingException;
import org.treesweep.settings.Count;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.study.Trial;
import org.treesweep.study.internal.GivenNodes;
import org.treesweep.study.internal.NodeNeeds;

/**
 * The nodes that may be members of a drawn group.
 *
 * @param count how many nodes are drawn as hosts in each trial; all of them by default
 * @param named what the settings say if that is no count
 * @param given the nodes that the driver found for it
 */
record Hosts(Optional<Count> count, Optional<String> named, int[] given) {
  static final Parameter<String> PARAMETER =
      Parameter.text(NodeNeeds.HOSTS, "nodes that may be members");

  static final String FORMS =
      "a count, a share such as \"20%\", nodes in one text as in \"a,b,c\", \"attribute=value\","
          + " leaves or stubs";

  private static final Parameter<Count> AS_COUNT = Parameter.count(NodeNeeds.HOSTS, "hosts");

  static Hosts of(Settings settings) {
    Optional<String> text = settings.find(PARAMETER);
    if (text.isEmpty() || text.get().matches("[-+\\d.]+%?")) {
      return new Hosts(text.map(AS_COUNT::parse), Optional.empty(), new int[0]);
    }
    if (!text.get().matches("(?s).*[,=].*|" + NodeNeeds.LEAVES + "|" + NodeNeeds.STUBS)) {
      throw new BadSettingException(PARAMETER, "found '" + text.get() + "'; give " + FORMS + ".");
    }
    return new Hosts(Optional.empty(), text, new int[0]);
  }

  Hosts on(GivenNodes nodes) {
    return new Hosts(count, named, nodes.hosts());
  }

  /** Whether every node is a host. */
  boolean areAll() {
    return count.isEmpty() && named.isEmpty();
  }

  /** How many there are among so many nodes, or at most, while they are not known. */
  int size(int nodes) {
    return given.length > 0 ? given.length : count.map(some -> some.of(nodes)).orElse(nodes);
  }

  /** A trial's hosts, ascending. */
  int[] of(Trial trial) {
    Topology topology = trial.network().topology();
    if (given.length > 0) {
      return given;
    }
    if (named.isPresent()) {
      return IntStream.range(0, topology.nodes())
          .filter(node -> topology.degree(node) == 1)
          .toArray();
    }
    return count.isEmpty()
        ? IntStream.range(0, topology.nodes()).toArray()
        : Arrays.stream(
                Draws.distinct(
                    trial.seed("hosts").random(), topology.nodes(), size(topology.nodes())))
            .sorted()
            .toArray();
  }
}
