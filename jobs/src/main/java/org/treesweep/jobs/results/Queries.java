package org.treesweep.jobs.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.treesweep.jobs.results.internal.UnreadableFile;
import org.treesweep.settings.BadInputException;
import scala.collection.Iterator;

/** Keeps users' queries to reading, and shortens Spark's complaints about them. */
public final class Queries {
  private static final Pattern DESCRIBES =
      Pattern.compile("Describe\\w+|Show(Columns|Functions)\\w*|ExplainCommand");
  private static final Pattern RUNS_CODE =
      Pattern.compile(
          "ScriptTransformation|\\w*ExecuteImmediate\\w*|CompoundBody|Call|InsertInto\\w+");
  private static final int MOST_CHARACTERS = 400;

  private Queries() {}

  /**
   * Fetches a query's rows. A fault that only its data shows, such as a division by 0, is bad
   * input. A file that cannot be read is named, with the cure.
   */
  public static <T> T evaluate(Supplier<T> fetch) {
    try {
      return fetch.get();
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof SparkThrowable known
            && known.getSqlState() != null
            && known.getSqlState().matches("(2[12]|42|0A|P0).*")) {
          throw new BadInputException(
              "the query failed: " + shorten(String.valueOf(cause.getMessage())));
        }
      }
      Optional<UnreadableFile> unreadable =
          e instanceof BadInputException ? Optional.empty() : UnreadableFile.behind(e);
      if (unreadable.isPresent()) {
        throw unreadable.get();
      }
      throw e;
    }
  }

  static void checkReadOnly(SparkSession spark, String query) {
    try {
      check(spark.sessionState().sqlParser().parsePlan(query));
    } catch (ParseException e) {
      throw refusal(e, List.of(), Map.of());
    }
  }

  /** Spark's first sentences, then the columns of the tables used, or else the tables. */
  static BadInputException refusal(
      AnalysisException cause, List<String> tables, Map<String, String[]> columns) {
    StringBuilder message = new StringBuilder("the query is wrong");
    if (cause.line().isDefined()) {
      message.append(" at line ").append(cause.line().get());
    }
    message.append(": ").append(shorten(cause.getSimpleMessage()));
    if (!tables.isEmpty()) {
      message.append("\nTables: ").append(String.join(", ", tables));
    }
    new TreeMap<>(columns)
        .forEach(
            (table, names) ->
                message
                    .append("\nColumns of ")
                    .append(table)
                    .append(": ")
                    .append(String.join(", ", names)));
    return new BadInputException(message.toString());
  }

  private static String shorten(String message) {
    String problem =
        message
            .strip()
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("^\\[[A-Z_.]+] ", "")
            .replaceFirst(" ?(SQLSTATE|Verify the spelling).*", "");
    return problem.substring(0, Math.min(problem.length(), MOST_CHARACTERS));
  }

  private static void check(LogicalPlan plan) {
    String kind = plan.nodeName();
    if (DESCRIBES.matcher(kind).matches()) {
      return;
    }
    if (plan instanceof org.apache.spark.sql.catalyst.plans.logical.Command
        || plan instanceof org.apache.spark.sql.catalyst.plans.logical.ParsedStatement
        || RUNS_CODE.matcher(kind).matches()) {
      throw new BadInputException(
          "the statement is not a query, and results cannot be changed. Give a SELECT, or DESCRIBE"
              + " and a table.");
    }
    for (Iterator<LogicalPlan> children = plan.children().iterator(); children.hasNext(); ) {
      check(children.next());
    }
  }
}
