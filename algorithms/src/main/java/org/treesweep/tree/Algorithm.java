package org.treesweep.tree;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Plugin;
import org.treesweep.settings.Registry;
import org.treesweep.settings.Settings;
import org.treesweep.tree.internal.AlgorithmNames;

/**
 * An algorithm as a catalog offers it. A study runs the algorithms of its family, and the {@code
 * tree} command runs those whose family is a {@link TreeBuilder}.
 *
 * @param family the interface that it implements; names are unique within a family
 * @param factory checks the settings and makes the algorithm, which one thread uses for many trials
 */
public record Algorithm<T>(
    String name,
    String summary,
    Class<T> family,
    List<Parameter<?>> parameters,
    Function<Settings, T> factory)
    implements Plugin {
  /** An algorithm without parameters. */
  public static <T> Algorithm<T> of(
      String name, String summary, Class<T> family, Supplier<T> factory) {
    return new Algorithm<>(name, summary, family, List.of(), settings -> factory.get());
  }

  /** Every algorithm on the class path whose family is {@code type} or extends it. */
  public static <T> Registry<Algorithm<T>> registry(Class<T> type) {
    return new AlgorithmNames<>(type).registry();
  }

  /**
   * The algorithm that a spelling such as {@code sopt:omega=0.7} names. Where two families have the
   * name, the family goes before it, as in {@code dynamic/cbt}.
   */
  public static <T> T create(Class<T> type, String spelling) {
    return new AlgorithmNames<>(type).create(spelling);
  }
}
