package org.treesweep.generate;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.treesweep.settings.Settings;

/**
 * The pure random model of GT-ITM: every pair is as likely to be linked as any other. That is
 * Waxman's model with an alpha so large that distance has no effect.
 */
final class FlatRandom {
  /** With this alpha, exp(-d / (alpha L)) is 1 to the last bit of a double. */
  private static final String ENDLESS = "1e18";

  private static final Set<String> ABOUT_DISTANCE = Set.of("alpha", "max-distance", "draws");

  static final Generator GENERATOR =
      new BuiltInGenerator(
          "random",
          "Every pair as likely to be linked as any other. Give a degree, or that chance as beta.",
          Waxman.GENERATOR.parameters().stream()
              .filter(parameter -> !ABOUT_DISTANCE.contains(parameter.name()))
              .toList(),
          FlatRandom::configure);

  private FlatRandom() {}

  private static Generator.Model configure(Settings settings) {
    Map<String, String> values = new TreeMap<>(settings.given());
    values.put(Waxman.ALPHA.name(), ENDLESS);
    return Waxman.GENERATOR.configure(Settings.of(Waxman.GENERATOR.parameters(), values));
  }
}
