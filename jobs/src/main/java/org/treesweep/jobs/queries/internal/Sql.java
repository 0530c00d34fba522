package org.treesweep.jobs.queries.internal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.parser.CatalystSqlParser;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.treesweep.jobs.plan.Block;

/** Pieces of the queries behind figures. */
public final class Sql {
  private static final Pattern NAME_OR_QUOTED =
      Pattern.compile(
          "'(?:[^'\\\\]++|\\\\.)*+'|\"[^\"]*+\"|`[^`]*+`|--[^\\n]*+|(?<![\\w:]):(\\w+)");

  private Sql() {}

  /**
   * A text as a constant. Spark reads quotes, escapes and variables in one; hex digits it cannot.
   */
  public static String literal(String text) {
    return text.matches("[\\w.:=%/ -]*")
        ? "'" + text + "'"
        : "CAST(X'"
            + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8))
            + "' AS STRING)";
  }

  public static String isIn(String column, Stream<String> values) {
    return column
        + " IN ("
        + values.distinct().map(Sql::literal).collect(Collectors.joining(", "))
        + ")";
  }

  /** The name of a column of a table. */
  public static String column(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  /** A user's query with an expression in place of each {@code :name} that has one. */
  public static String bind(String query, Map<String, String> expressions) {
    return NAME_OR_QUOTED
        .matcher(query)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? found.group()
                        : expressions.getOrDefault(found.group(1), found.group())));
  }

  /**
   * Refuses a figure's query if it does not parse. Its tables can be checked only once they exist.
   */
  public static void checkSyntax(Block figure) {
    String query = figure.text("query");
    try {
      new CatalystSqlParser().parsePlan(query);
    } catch (Exception e) {
      // Scala throws this checked exception without declaring it.
      if (e instanceof ParseException wrong) {
        String problem =
            wrong
                .getSimpleMessage()
                .strip()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("^\\[[A-Z_.]+] | ?SQLSTATE.*", "");
        throw figure.error("query", "the query is wrong: " + problem);
      }
      throw e;
    }
  }
}
