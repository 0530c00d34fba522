package org.treesweep.settings;

import java.util.List;
import java.util.ServiceLoader;
import org.treesweep.settings.internal.Offer;

/**
 * Offers plugins. An implementation is found through {@link ServiceLoader}: name it in {@code
 * META-INF/services/org.treesweep.settings.Catalog}.
 */
public interface Catalog {
  List<Plugin> plugins();

  /**
   * Every plugin of every catalog on the class path: the built-in ones, then those of users' jars.
   */
  static List<Plugin> all() {
    return Offer.catalogs().stream().flatMap(catalog -> catalog.plugins().stream()).toList();
  }
}
