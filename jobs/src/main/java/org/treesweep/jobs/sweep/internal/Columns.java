package org.treesweep.jobs.sweep.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.generate.Generator;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;
import org.treesweep.settings.ValueType;

/** A schema in the making, in which parameters become typed columns. */
final class Columns {
  private final Map<String, Schema.Type> types = new LinkedHashMap<>();

  /** A column's name, which SQL can take without quotes. */
  static String name(Parameter<?> parameter) {
    return parameter.name().replace('-', '_');
  }

  /** Starts with the columns of a list such as {@code "trial integer, network text"}. */
  Columns(String first) {
    Schema.of("", first).fields().forEach(field -> types.put(field.name(), field.type()));
  }

  /** A generator's parameters less the node count, which every table takes from the topology. */
  static Stream<Parameter<?>> ofGenerator(Generator generator) {
    return generator.parameters().stream().filter(parameter -> !parameter.name().equals("nodes"));
  }

  /** Adds a column. One that is wanted with two types holds text. */
  void add(String name, ValueType type) {
    types.merge(name, Schema.Type.of(type), (old, other) -> old == other ? old : Schema.Type.TEXT);
  }

  int index(String name) {
    return List.copyOf(types.keySet()).indexOf(name);
  }

  /** Puts a parameter's value, or its default, into a row. */
  void set(@Nullable Object[] row, String name, Parameter<?> parameter, Settings settings) {
    row[index(name)] =
        types.get(name) == Schema.Type.TEXT
            ? settings.text(parameter).orElse(null)
            : settings.find(parameter).orElse(null);
  }

  Schema schema(String table) {
    return new Schema(
        table,
        types.entrySet().stream()
            .map(entry -> new Schema.Field(entry.getKey(), entry.getValue()))
            .toList());
  }
}
