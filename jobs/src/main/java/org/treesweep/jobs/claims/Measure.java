package org.treesweep.jobs.claims;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.settings.Parameter;

/** What a claim measures: a metric of some rows, or the values of a query. */
sealed interface Measure {
  /** The keys that say what is measured where there is no query. */
  List<String> ROW_KEYS =
      Stream.concat(Selection.KEYS.stream(), Stream.of("minus", "over")).toList();

  /** A metric of some rows, alone or compared with a metric of other rows. */
  record OfRows(Selection first, Relation relation, @Nullable Selection second) implements Measure {
    @Override
    public String toString() {
      String averaged = String.join(", ", new TreeSet<>(first.average()));
      String name = first.metric() + (averaged.isEmpty() ? "" : ", averaged over " + averaged);
      if (second == null) {
        return "mean of " + name;
      }
      return (relation == Relation.MINUS ? "difference" : "ratio")
          + " of means of "
          + name
          + (second.metric().equals(first.metric()) ? "" : ", against " + second.metric())
          + (second.experiment().name().equals(first.experiment().name())
              ? ""
              : ", against " + second.experiment().name());
    }
  }

  /** A query that gives values for each trial. */
  record OfQuery(Experiment experiment, String sql) implements Measure {
    private static final Pattern NAMED =
        Pattern.compile("(?i)\\bexperiment\\s*(=\\s*'[\\w-]+'|in\\s*\\([\\w\\s,'-]+\\))");
    private static final Pattern QUOTED = Pattern.compile("'([\\w-]+)'");

    /** The experiments that the query asks for by name. */
    Stream<String> experiments() {
      return NAMED
          .matcher(sql)
          .results()
          .flatMap(match -> QUOTED.matcher(match.group(1)).results())
          .map(match -> match.group(1));
    }

    @Override
    public String toString() {
      return sql.strip().replaceAll("\\s+", " ");
    }
  }

  /** A measure that needs an experiment which is not at hand, as after {@code --only}. */
  record Unavailable(String why) implements Measure {
    @Override
    public String toString() {
      return "";
    }
  }

  static Measure read(Block block, Experiment experiment, Plan plan) {
    Stream<String> needs = block.texts("needs").stream();
    if (block.has("query")) {
      for (String key : ROW_KEYS) {
        if (block.has(key)) {
          throw block.error(key, "has no meaning beside a query; remove one of the two.");
        }
      }
      String sql = block.text("query").replaceFirst("[\\s;]+$", "");
      block.at("query", () -> Sql.parse("the SQL", parser -> parser.parseQuery(sql)));
      OfQuery query = new OfQuery(experiment, sql);
      return ifMissing(Stream.concat(needs, query.experiments()), plan).orElse(query);
    }
    if (!block.has("metric")) {
      throw block.error("metric", "missing; give a metric, or a query.");
    }
    if (block.has("minus") && block.has("over")) {
      throw block.error("over", "give minus or over, and not both.");
    }
    Selection first = Selection.first(block, experiment);
    if (!block.has("minus") && !block.has("over")) {
      return ifMissing(needs, plan).orElse(new OfRows(first, Relation.ALONE, null));
    }
    Relation relation = block.has("minus") ? Relation.MINUS : Relation.OVER;
    List<String> keys = Stream.concat(Selection.KEYS.stream(), Stream.of("experiment")).toList();
    Block second = block.block(Parameter.spelling(relation)).allow(keys);
    String other = second.findText("experiment").orElse(experiment.name());
    return ifMissing(Stream.concat(needs, Stream.of(other)), plan)
        .orElseGet(() -> new OfRows(first, relation, first.second(second, plan.experiment(other))));
  }

  /** The measure that stands in if the plan lacks one of these experiments. */
  private static Optional<Measure> ifMissing(Stream<String> needs, Plan plan) {
    List<String> names = plan.experiments().stream().map(Experiment::name).toList();
    return needs
        .filter(name -> !names.contains(name))
        .findFirst()
        .map(name -> new Unavailable("the experiment " + name + " has not been run here."));
  }
}
