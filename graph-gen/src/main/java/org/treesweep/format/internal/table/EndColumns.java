package org.treesweep.format.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.format.internal.text.Names;

/** Recognises, by their names, the two columns of a table that hold a link's ends. */
public final class EndColumns {
  private static final String SOURCE = "source|src|from|origin|start|tail|von|origen|quelle";
  private static final String TARGET =
      "target|tgt|trg|dst|dest|destination|to|end|sink|head|nach|destino|ziel";
  private static final String THING = "(node|vertex|router|site|city|device|host|pop|asn?)";

  /**
   * Patterns for the source's column and the target's, best first. The order matters where "source"
   * stands beside "source_label".
   */
  private static final List<List<Pattern>> PAIRS =
      Stream.of("(%s)", THING + "?(%s)" + THING + "?(id)?", "(%s)" + THING + "?(name|label|ip)")
          .map(
              form -> Stream.of(SOURCE, TARGET).map(form::formatted).map(Pattern::compile).toList())
          .toList();

  private static final Pattern NUMBERED =
      Pattern.compile(
          "((?:%s|end|endpoint|point|side|id)(?:id)?)[1a] \\1[2bz]|[a1]%s [bz2]%s|u v|i j"
              .formatted(THING, "(?:end|side|node)", "(?:end|side|node)"));
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)(?:(%s)|%s)[ _.-]+(.+)".formatted(SOURCE, TARGET));

  private EndColumns() {}

  /** The columns of the source and the target, if the row names both. */
  static Optional<int[]> in(Row row) {
    if (row.hasNumber()) {
      return Optional.empty();
    }
    return PAIRS.stream()
        .map(pair -> new int[] {row.find(pair.get(0)), row.find(pair.get(1))})
        .filter(ends -> ends[0] >= 0 && ends[1] >= 0)
        .findFirst();
  }

  /** Whether some column has a usual name of a source or a target. */
  static boolean namesAnEnd(Row row) {
    return PAIRS.stream().flatMap(List::stream).anyMatch(name -> row.find(name) >= 0);
  }

  /**
   * Two columns named like {@code node1} and {@code node2}. This is weaker evidence of a header,
   * since nodes could have such names too.
   */
  static Optional<int[]> numbered(Row row) {
    List<String> names = row.cells().stream().limit(30).map(Names::plain).toList();
    for (int first = 0; first < names.size(); first++) {
      for (int second = 0; second < names.size(); second++) {
        if (NUMBERED.matcher(names.get(first) + " " + names.get(second)).matches()) {
          return Optional.of(new int[] {first, second});
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The attribute that a column such as {@code source_lat} gives to one end of each link.
   *
   * @param end 0 for the source, 1 for the target
   */
  public record OfEnd(int end, String name) {}

  /** What a column says of one end, or null if its name is not of that form. */
  public static @Nullable OfEnd attribute(String column) {
    Matcher matcher = ATTRIBUTE.matcher(column);
    return matcher.matches() ? new OfEnd(matcher.group(1) == null ? 1 : 0, matcher.group(2)) : null;
  }
}
