package org.treesweep.settings;

import java.util.List;

/** The plugins of one kind, by name. */
public final class Registry<P extends Plugin> {
  private final String kind;
  private final List<P> plugins;

  /** A registry of {@code plugins}, which messages call by {@code kind}, such as "generator". */
  public Registry(String kind, List<? extends P> plugins) {
    this.kind = kind;
    this.plugins = List.copyOf(plugins);
  }

  /** The plugin of this name. It is bad input if there is none, or more than one. */
  public P get(String name) {
    List<P> named = plugins.stream().filter(plugin -> plugin.name().equals(name)).toList();
    if (named.isEmpty()) {
      List<String> names = plugins.stream().map(Plugin::name).distinct().toList();
      throw new BadInputException(
          "unknown " + kind + " '" + name + "'. " + Spelling.advice(name, names));
    }
    if (named.size() > 1) {
      throw new BadInputException(
          "Two jars offer the " + kind + " '" + name + "'. Rename one, or leave its jar out.");
    }
    return named.get(0);
  }

  /** All of them, in the order of their catalogs. */
  public List<P> all() {
    return plugins;
  }
}
