package org.treesweep.jobs.claims;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.sql.catalyst.analysis.UnresolvedAttribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.studies.StudyColumns;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Spelling;
import org.treesweep.study.Column;

/** Checks a claim's metric against the columns of its study, before there are any results. */
final class MetricCheck {
  private MetricCheck() {}

  /** Returns the metric if it is a numeric column or an expression over known columns. */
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
    checkNames(Sql.parse("the SQL", parser -> parser.parseExpression(metric)), names);
    return metric;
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
}
