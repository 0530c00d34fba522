package org.treesweep.format.internal.reader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.treesweep.format.internal.network.RawNetwork;
import org.treesweep.format.internal.text.FileLimits;

/**
 * Reads Graphviz's DOT language, with chains of edges, subgraphs and the defaults of edges. Ports
 * are ignored.
 *
 * <p>No library does this, since those for Java bring a JavaScript engine or an ANTLR that Spark
 * 3.5 cannot load.
 */
final class DotReader {
  private static final int SAMPLE = 1 << 14;
  private static final Pattern START =
      Pattern.compile(
          "(?i)(?:\\s++|//.*+|#.*+|/\\*(?s:.*?)\\*/)*+(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s,;{\\[]++)?\\s*+\\{(?!')");

  private final DotTokens tokens;
  private final RawNetwork network;

  /** In a strict graph, the link between each two nodes; a repeated edge changes that link. */
  private final Map<List<Integer>, Integer> known = new HashMap<>();

  private final boolean isStrict;
  private final boolean isDirected;

  private DotReader(DotTokens tokens, RawNetwork network) {
    this.tokens = tokens;
    this.network = network;
    isStrict = tokens.take("strict");
    isDirected = tokens.take("digraph");
  }

  static boolean recognises(NetworkText text) {
    return START.matcher(text.text()).region(0, Math.min(SAMPLE, text.text().length())).lookingAt();
  }

  static void read(NetworkText text, RawNetwork network) {
    network.mark(RawNetwork.Trait.DRAWING);
    new DotReader(new DotTokens(text.file(), text.text()), network).document();
  }

  private void document() {
    if (isDirected) {
      network.mark(RawNetwork.Trait.DIRECTED);
    } else {
      tokens.expect("graph");
    }
    block(Map.of(), 1);
    if (!tokens.isAtEnd()) {
      throw network.fault(tokens.line(), "more follows the graph. Give one network a file.");
    }
  }

  /** Reads the name and the statements of a graph or subgraph, and returns its nodes. */
  private Set<Integer> block(Map<String, String> outerDefaults, int depth) {
    if (depth > FileLimits.MOST_DEPTH) {
      throw FileLimits.tooDeep(network.file(), tokens.line());
    }
    if (!tokens.is("{")) {
      tokens.name();
    }
    tokens.expect("{");
    Set<Integer> nodes = new LinkedHashSet<>();
    Map<String, String> defaults = outerDefaults;
    while (!tokens.take("}")) {
      if (tokens.take("edge")) {
        defaults = attributes(defaults);
      } else if (tokens.take("node") || tokens.take("graph")) {
        attributes(Map.of());
      } else if (!tokens.take(";")) {
        statement(defaults, depth).forEach(nodes::addAll);
      }
    }
    return nodes;
  }

  /**
   * Reads nodes, a chain of edges or an attribute of the graph, and returns the groups of nodes.
   */
  private List<Collection<Integer>> statement(Map<String, String> defaults, int depth) {
    int line = tokens.line();
    List<Collection<Integer>> chain = new ArrayList<>();
    do {
      if (tokens.take("subgraph") || tokens.is("{")) {
        chain.add(block(defaults, depth + 1));
      } else {
        String name = tokens.name();
        if (chain.isEmpty() && tokens.take("=")) {
          tokens.name();
          return List.of();
        }
        chain.add(nodes(name, line));
      }
    } while (tokens.take(isDirected ? "->" : "--"));
    if (tokens.is("->") || tokens.is("--")) {
      throw network.fault(
          tokens.line(),
          "a graph has edges with --, and a digraph with ->. Use the one that fits.");
    }
    Map<String, String> own = attributes(Map.of());
    if (chain.size() == 1) {
      chain.get(0).forEach(node -> describe(node, own));
    }
    for (int i = 1; i < chain.size(); i++) {
      if (network.links() + (long) chain.get(i - 1).size() * chain.get(i).size()
          > FileLimits.MOST_LINKS) {
        throw FileLimits.past(network.file(), line, FileLimits.MOST_LINKS, "links");
      }
      for (int from : chain.get(i - 1)) {
        chain.get(i).forEach(to -> link(from, to, line, defaults, own));
      }
    }
    return chain;
  }

  /** Reads the rest of a list of nodes with commas between them, given its first name. */
  private List<Integer> nodes(String first, int line) {
    List<Integer> nodes = new ArrayList<>(1);
    for (String name = first; ; name = tokens.name()) {
      nodes.add(network.mention(name, line));
      while (tokens.take(":")) {
        tokens.name();
      }
      if (!tokens.take(",")) {
        return nodes;
      }
    }
  }

  private void describe(int node, Map<String, String> attributes) {
    attributes.forEach(
        (key, value) ->
            network.nodeAttributes().column(key).set(node, value.replace("\\N", network.id(node))));
  }

  private void link(
      int from, int to, int line, Map<String, String> defaults, Map<String, String> own) {
    Integer earlier =
        isStrict
            ? known.putIfAbsent(
                isDirected || from < to ? List.of(from, to) : List.of(to, from), network.links())
            : null;
    int link = earlier == null ? network.link(from, to, line) : earlier;
    if (earlier == null) {
      defaults.forEach((key, value) -> network.linkAttributes().column(key).set(link, value));
    }
    own.forEach((key, value) -> network.linkAttributes().column(key).set(link, value));
    if (List.of("both", "none")
        .contains(own.getOrDefault("dir", defaults.getOrDefault("dir", "")))) {
      network.markEdge(link);
    }
  }

  /** Reads any lists in square brackets, and returns their attributes on top of the given ones. */
  private Map<String, String> attributes(Map<String, String> given) {
    Map<String, String> all = new LinkedHashMap<>(given);
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        if (!tokens.take(",") && !tokens.take(";")) {
          String key = tokens.name();
          tokens.expect("=");
          all.put(key, tokens.name());
        }
        if (all.size() > FileLimits.MOST_ATTRIBUTES) {
          throw FileLimits.past(
              network.file(), tokens.line(), FileLimits.MOST_ATTRIBUTES, "different attributes");
        }
      }
    }
    return all;
  }
}
