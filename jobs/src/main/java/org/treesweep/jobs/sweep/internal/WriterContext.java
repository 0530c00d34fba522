package org.treesweep.jobs.sweep.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.plan.Variant;
import org.treesweep.settings.Choice;
import org.treesweep.study.Study;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.internal.AlgorithmNames;

/** What the writers of one task share. Plugins are looked up once for all of its points. */
final class WriterContext {
  final Plugins plugins = new Plugins();
  final RowSink output;
  private final Map<String, ColumnLayout> layouts;
  private final Map<Class<?>, AlgorithmNames<?>> names = new HashMap<>();

  WriterContext(Map<String, ColumnLayout> layouts, RowSink output) {
    this.layouts = layouts;
    this.output = output;
  }

  ColumnLayout layout(String table) {
    return Objects.requireNonNull(layouts.get(table));
  }

  Choice<? extends Algorithm<?>> choice(Study<?, ?> study, Variant variant) {
    return names
        .computeIfAbsent(study.family(), family -> new AlgorithmNames<>(family))
        .choose(variant.spelling());
  }
}
