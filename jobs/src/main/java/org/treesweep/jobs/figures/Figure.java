package org.treesweep.jobs.figures;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.treesweep.jobs.figures.internal.chart.Palette;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.queries.internal.Sql;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Spelling;
import org.treesweep.study.Column;
import org.treesweep.study.internal.ComparesAll;

/**
 * A figure as it is declared beside an experiment.
 *
 * @param name its files' name, less the ending
 */
public record Figure(String name, Experiment experiment, Block block) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,99}");
  private static final Parameter<Kind> KIND =
      Parameter.choice("kind", "kind of figure", Kind.class);
  private static final List<String> KEYS = List.of("kind", "title", "caption", "note", "fitted");

  /** What a figure shows. */
  public enum Kind {
    LINES,
    BARS,
    SCATTER,
    HISTOGRAM,
    CDF,
    TABLE,
    TREES,
    NETWORK,
    DIFFERENCES,
    LOADS
  }

  /**
   * The plan's figures. If it declares none, each experiment has one of its first metric. A
   * comparison without figures of its own always has its usual ones.
   */
  public static List<Figure> of(Plan plan) {
    List<String> names =
        plan.experiments().stream().flatMap(each -> each.figures().keys().stream()).toList();
    List<Figure> figures = new ArrayList<>();
    for (Experiment experiment : plan.experiments()) {
      Block all = experiment.figures();
      for (String key : all.keys()) {
        if (!NAME.matcher(key).matches()
            || all.keys().stream().filter(key::equalsIgnoreCase).count() > 1) {
          throw all.error(
              key,
              "a figure's name is also a file's. Use letters, digits, - and _ alone, and no two"
                  + " names that differ only in case.");
        }
        boolean isShared = names.stream().filter(key::equalsIgnoreCase).count() > 1;
        figures.add(
            new Figure(isShared ? experiment.name() + "." + key : key, experiment, all.block(key)));
      }
      if (experiment.study() instanceof ComparesAll study) {
        figures.addAll(all.keys().isEmpty() ? DefaultFigures.of(experiment, study) : List.of());
      } else if (names.isEmpty() && !experiment.columns(Column.Role.METRIC).isEmpty()) {
        String metric = experiment.columns(Column.Role.METRIC).get(0).name();
        ConfigObject keys =
            ConfigValueFactory.fromMap(Map.of("metric", metric), "the default figure");
        Block block = new Block("figures." + experiment.name(), keys);
        figures.add(new Figure(experiment.name(), experiment, block));
      }
    }
    Block style = plan.block().block(FigureStyle.BLOCK);
    figures.replaceAll(figure -> figure.styled(style));
    return figures;
  }

  /** Refuses wrong settings of any of the plan's figures, and of its block {@code style}. */
  public static void checkAll(Plan plan) {
    Block style = plan.block().block(FigureStyle.BLOCK);
    FigureStyle.check(
        style,
        Stream.concat(FigureStyle.keys(Kind.LINES).stream(), Stream.of(FigureStyle.FIGURES))
            .toList());
    Block named = style.block(FigureStyle.FIGURES);
    List<Figure> figures = of(plan);
    for (String name : named.keys()) {
      Optional<Figure> meant =
          figures.stream().filter(figure -> figure.name.equals(name)).findFirst();
      if (meant.isEmpty()
          && figures.stream().anyMatch(figure -> figure.name.startsWith(name + "."))) {
        throw named.error(
            name, "put a figure's name in quotes if it has a dot, as in \"" + name + ".NAME\".");
      }
      FigureStyle.check(
          named.block(name), FigureStyle.keys(meant.map(Figure::kind).orElse(Kind.LINES)));
    }
    figures.forEach(Figure::check);
  }

  private Figure styled(Block style) {
    Block own = style.block(FigureStyle.FIGURES).block(name);
    return new Figure(name, experiment, block.between(style, own, FigureStyle.keys(kind())));
  }

  /**
   * Refuses wrong settings. A figure that does not fit an experiment which {@code --set} has
   * changed passes, and is left out later: trying another value should not need the figures
   * rewritten.
   */
  public void check() {
    try {
      FigureStyle.checkFontFile(block);
      recipe();
      if (block.has("query")) {
        String query = block.text("query");
        block.at("query", () -> Sql.parse("the query", parser -> parser.parsePlan(query)));
      }
    } catch (MismatchException e) {
      Block own = experiment.block();
      if (!isChanged(own) && (own.isList("topology") || !isChanged(own.block("topology")))) {
        throw e;
      }
    }
  }

  /**
   * The figure drawn from the results, or bad input that says why it cannot be. Its series are
   * styled as if it stood alone; a {@link Gallery} styles those of a whole report alike.
   */
  public Picture draw(Data data) {
    Draft draft = draft(data);
    return draft
        .picture()
        .apply(
            new Palette(Gallery.algorithms(experiment), List.of(draft.series()), style().chosen()));
  }

  /** Whether the picture holds its title. If not, whatever shows the picture should give it. */
  public boolean showsTitle() {
    return style().page().showsTitle();
  }

  /** Whether the picture holds its notes. If not, whatever shows the picture should give them. */
  public boolean showsNotes() {
    return style().page().showsNotes();
  }

  FigureStyle style() {
    return FigureStyle.of(block);
  }

  Draft draft(Data data) {
    FigureRecipe recipe = recipe();
    List<String> notes = Stream.concat(notes().stream(), data.warning().stream()).toList();
    String key = block.has("query") ? "query" : block.has("metric") ? "metric" : "kind";
    String title = block.findText("title").orElseGet(recipe::defaultTitle);
    return block.at(key, () -> recipe.draw(data, title, notes));
  }

  public Kind kind() {
    return block.find(KIND).orElse(Kind.LINES);
  }

  public String title() {
    return block.findText("title").orElseGet(() -> recipe().defaultTitle());
  }

  /** The caption, which may be empty. */
  public String caption() {
    return block.findText("caption").orElse("").strip().replaceAll("\\s+", " ");
  }

  /** Refuses any key but those of every figure and these. */
  @SafeVarargs
  final void allow(List<String>... more) {
    List<String> keys = new ArrayList<>(KEYS);
    keys.addAll(FigureStyle.keys(kind()));
    for (List<String> some : more) {
      keys.addAll(some);
    }
    block.allow(keys);
  }

  /** The column of this name among some columns, or bad input at the key that gave the name. */
  Column<?> column(String key, String column, List<Column<?>> columns) {
    List<String> names = columns.stream().map(Column::name).toList();
    if (!names.contains(column)) {
      throw block.error(key, "unknown metric '" + column + "'. " + Spelling.advice(column, names));
    }
    return columns.get(names.indexOf(column));
  }

  /** The figure's query, with {@code :experiment} and these other names replaced. */
  String query(Map<String, String> expressions) {
    Map<String, String> all = new HashMap<>(expressions);
    all.put("experiment", Sql.literal(experiment.name()));
    return Sql.bind(block.text("query"), all);
  }

  private List<String> notes() {
    Stream<String> fitted =
        Stream.of(experiment.block(), block)
            .flatMap(each -> each.texts("fitted").stream())
            .distinct()
            .map(text -> "Fitted: " + text + (text.endsWith(".") ? "" : "."));
    return Stream.concat(fitted, block.texts("note").stream()).toList();
  }

  private FigureRecipe recipe() {
    // Reading the keys that every figure has refuses a wrong type of value in any of them.
    block.findText("title");
    caption();
    notes();
    style();
    return switch (kind()) {
      case LINES, BARS -> block.has("query") ? new QueryChart(this) : new MetricChart(this);
      case SCATTER -> block.has("query") ? new QueryChart(this) : new MetricScatter(this);
      case HISTOGRAM, CDF -> new DistributionChart(this);
      case TABLE -> new QueryTable(this);
      case DIFFERENCES -> new DifferenceTable(this);
      case TREES, NETWORK, LOADS -> new TrialDrawing(this);
    };
  }

  /** Whether {@code --set} has changed a key that bears on the axes or the algorithms. */
  private static boolean isChanged(Block settings) {
    return settings.keys().stream()
        .filter(key -> !List.of("trials", "figures", "claims").contains(key))
        .anyMatch(key -> settings.file(key).startsWith("--set"));
  }
}
