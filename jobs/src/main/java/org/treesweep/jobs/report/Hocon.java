package org.treesweep.jobs.report;

import com.typesafe.config.ConfigUtil;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.text.Json;

/** Writes settings as a user would, so that they can be pasted into a file. */
final class Hocon {
  private Hocon() {}

  /** An object's keys and values, each on its own line. */
  static String of(Map<?, ?> settings) {
    StringBuilder text = new StringBuilder();
    settings.forEach(
        (key, value) -> {
          text.append(word(String.valueOf(key)));
          if (value instanceof Map<?, ?> inner) {
            text.append(" {\n").append(indented(inner)).append("}\n");
          } else {
            text.append(" = ").append(inline(value)).append('\n');
          }
        });
    return text.toString();
  }

  /** Indents an object, unless it holds a text of several lines, which indenting would change. */
  private static String indented(Map<?, ?> inner) {
    String text = of(inner);
    return text.contains("\"\"\"") ? text : text.indent(2);
  }

  private static String inline(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      return object.entrySet().stream()
          .map(entry -> word(String.valueOf(entry.getKey())) + " = " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Hocon::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof String text) {
      boolean isBlock =
          text.contains("\n")
              && !text.contains("\"\"\"")
              && !text.matches("(?s).*[\\p{Cntrl}&&[^\\n\\t]].*");
      return isBlock ? "\"\"\"" + text + "\"\"\"" : word(text);
    }
    return Json.line(value);
  }

  private static String word(String text) {
    return text.matches("(?!true|false|null|include)[A-Za-z][\\w-]*")
        ? text
        : ConfigUtil.quoteString(text);
  }
}
