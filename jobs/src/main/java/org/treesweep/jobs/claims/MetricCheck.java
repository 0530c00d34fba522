package org.treesweep.jobs.claims;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.sql.catalyst.analysis.UnresolvedAttribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.parser.CatalystSqlParser$;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.studies.StudyColumns;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Spelling;
import org.treesweep.study.Column;

/** Checks the SQL of claims as far as that can be done without Spark or results. */
final class MetricCheck {
  private MetricCheck() {}

  /** Returns a column's name or an expression over a row, if it is one. */
  static String check(String metric, Experiment experiment) {
    if (experiment.columns(Column.Role.METRIC).stream()
        .anyMatch(own -> own.name().equals(metric))) {
      return metric;
    }
    Set<String> names = new LinkedHashSet<>();
    experiment.study().columns().forEach(column -> names.add(column.name()));
    for (Schema.Field field : StudyColumns.of(experiment.study()).fields()) {
      if (field.name().equals(metric) && field.type() == Schema.Type.TEXT) {
        throw new BadInputException("'" + metric + "' holds text; give a number or a condition.");
      }
      names.add(field.name());
    }
    try {
      checkNames(CatalystSqlParser$.MODULE$.parseExpression(metric), names);
    } catch (Exception e) {
      // Scala throws this checked exception without declaring it.
      if (e instanceof ParseException wrong) {
        throw refusal(wrong);
      }
      throw e;
    }
    return metric;
  }

  /** Returns a query without its last semicolon, if its syntax is right. */
  static String checkQuery(String query) {
    String bare = query.replaceFirst("[\\s;]+$", "");
    try {
      CatalystSqlParser$.MODULE$.parseQuery(bare);
    } catch (Exception e) {
      if (e instanceof ParseException wrong) {
        throw refusal(wrong);
      }
      throw e;
    }
    return bare;
  }

  private static void checkNames(Expression expression, Set<String> names) {
    if (expression instanceof UnresolvedAttribute column
        && !names.contains(column.name().toLowerCase(Locale.ROOT))) {
      throw new BadInputException(
          "unknown column '" + column.name() + "'. " + Spelling.advice(column.name(), names));
    }
    for (scala.collection.Iterator<Expression> each = expression.children().iterator();
        each.hasNext(); ) {
      checkNames(each.next(), names);
    }
  }

  private static BadInputException refusal(ParseException cause) {
    return new BadInputException(
        "the SQL is wrong"
            + (cause.line().isDefined() ? " in its line " + cause.line().get() : "")
            + ": "
            + cause
                .getSimpleMessage()
                .strip()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("^\\[[A-Z_.]+] | ?SQLSTATE.*", ""));
  }
}
