package org.treesweep.jobs.queries.internal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.parser.CatalystSqlParser;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.treesweep.settings.BadInputException;

/** Writes the pieces of Spark SQL queries safely, and checks the syntax of users' SQL. */
public final class Sql {
  private static final Pattern NAME_OR_QUOTED =
      Pattern.compile(
          "'(?:[^'\\\\]++|\\\\.)*+'|\"[^\"]*+\"|`[^`]*+`|--[^\\n]*+|(?<![\\w:]):(\\w+)");

  private Sql() {}

  /**
   * A text as a constant. Spark would act on quotes, escapes and variables in it, so any text that
   * may hold one is written in hex digits.
   */
  public static String literal(String text) {
    return text.matches("[\\w.:=%/ -]*")
        ? "'" + text + "'"
        : "CAST(X'"
            + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8))
            + "' AS STRING)";
  }

  /** The condition that a column holds one of these texts. */
  public static String isIn(String column, Stream<String> values) {
    return values
        .distinct()
        .map(Sql::literal)
        .collect(Collectors.joining(", ", column + " IN (", ")"));
  }

  /** A column's name in quotes. */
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
   * Parses a user's SQL without starting Spark, and turns a syntax error into bad input. Its tables
   * can be checked only once they exist.
   *
   * @param what how the error refers to the SQL, as in "the query"
   */
  public static <T> T parse(String what, Function<CatalystSqlParser, T> parse) {
    try {
      return parse.apply(new CatalystSqlParser());
    } catch (Exception e) {
      // Scala throws this checked exception without declaring it.
      if (e instanceof ParseException wrong) {
        String line = wrong.line().isDefined() ? " in its line " + wrong.line().get() : "";
        String first = wrong.getSimpleMessage().strip().lines().findFirst().orElse("");
        String problem = first.replaceAll("^\\[[A-Z_.]+] | ?SQLSTATE.*", "");
        throw new BadInputException(what + " is wrong" + line + ": " + problem);
      }
      throw e;
    }
  }
}
