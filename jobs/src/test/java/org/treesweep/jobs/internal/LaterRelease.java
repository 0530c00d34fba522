package org.treesweep.jobs.internal;

import java.util.List;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;

/** Stands for the built-in plugins of a later release. It offers what a test sets. */
public final class LaterRelease implements Catalog {
  private static volatile List<Plugin> offered = List.of();

  public static void offer(Plugin... plugins) {
    offered = List.of(plugins);
  }

  @Override
  public List<Plugin> plugins() {
    return offered;
  }
}
