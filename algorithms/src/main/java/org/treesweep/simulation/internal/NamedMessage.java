package org.treesweep.simulation.internal;

import java.util.Locale;
import org.treesweep.simulation.Message;

/**
 * A message whose kind is the name of its class in lower case. Users see the kinds in traces, so
 * renaming such a class changes the output.
 */
public interface NamedMessage extends Message {
  /** Keeps each class's kind, since a simulation asks every message for it. */
  ClassValue<String> KINDS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return type.getSimpleName().toLowerCase(Locale.ROOT).intern();
        }
      };

  @Override
  default String kind() {
    return KINDS.get(getClass());
  }
}
