package org.treesweep.generate;

import java.util.List;
import java.util.function.Function;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/**
 * A generator that comes with Treesweep. Each model's class has one, which tells settings and the
 * {@code list} command about the model.
 *
 * @param configurer checks the settings, and makes the model of them
 */
record BuiltInGenerator(
    String name,
    String summary,
    List<Parameter<?>> parameters,
    Function<Settings, Model> configurer)
    implements Generator {
  @Override
  public Model configure(Settings settings) {
    return configurer.apply(settings);
  }
}
