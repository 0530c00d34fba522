package org.treesweep.jobs.cli;

import java.util.List;
import org.treesweep.graph.Topology;
import org.treesweep.jobs.text.Csv;
import org.treesweep.tree.Trace;

/**
 * Collects a protocol's messages as the CSV of {@code tree --trace}. With several algorithms, a
 * last column tells them apart.
 */
final class MessageLog {
  private final Topology topology;
  private final int columns;
  private final StringBuilder text = new StringBuilder();

  MessageLog(Topology topology, int algorithms) {
    this.topology = topology;
    columns = algorithms > 1 ? 5 : 4;
    add(List.of("time", "from", "to", "kind", "algorithm"));
  }

  Trace of(String algorithm) {
    return (time, from, to, kind) ->
        add(List.of(topology.exact(time), topology.id(from), topology.id(to), kind, algorithm));
  }

  private void add(List<?> cells) {
    text.append(Csv.line(cells.subList(0, columns))).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
