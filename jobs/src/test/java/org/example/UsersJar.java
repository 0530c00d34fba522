package org.example;

import java.util.List;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;

/** Stands for a user's jar. It is always on the tests' class path, and offers what a test sets. */
public final class UsersJar implements Catalog {
  private static volatile List<Plugin> offered = List.of();

  public static void offer(Plugin... plugins) {
    offered = List.of(plugins);
  }

  @Override
  public List<Plugin> plugins() {
    return offered;
  }
}
