package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.internal.chart.Coordinate;
import org.treesweep.jobs.figures.internal.chart.Dot;
import org.treesweep.jobs.figures.internal.chart.Series;
import org.treesweep.jobs.figures.internal.svg.NumberText;
import org.treesweep.jobs.plan.Block;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;

/** A line, bar or scatter chart of the rows of a user's query. */
final class QueryChart implements FigureRecipe {
  private static final int MOST_ROWS = 50_000;
  private static final int MOST_SERIES = 200;
  private static final int MOST_CATEGORIES = 1000;
  private static final Parameter<Boolean> JOINED =
      Parameter.flag("joined", "join each series' points in the order of the rows");

  private final Figure figure;
  private final ChartFrame frame;
  private final String query;

  private final boolean isJoined;

  QueryChart(Figure figure) {
    this.figure = figure;
    Block block = figure.block();
    List<String> own =
        switch (figure.kind()) {
          case LINES -> List.of("query", "fit");
          case SCATTER -> List.of("query", JOINED.name());
          default -> List.of("query");
        };
    figure.allow(own);
    for (String key : List.of("x-label", "y-label")) {
      if (block.findText(key).orElse("").isBlank()) {
        throw block.error(key, "missing; a query's columns have no units, so name the axis.");
      }
    }
    frame = new ChartFrame(figure);
    query = figure.query(Map.of());

    isJoined = block.get(JOINED);
  }

  @Override
  public String defaultTitle() {
    return figure.experiment().title() + ": " + figure.block().text("y-label");
  }

  @Override
  public Draft draw(Data data, String title, List<String> given) {
    Sheet sheet =
        data.ask(query, MOST_ROWS)
            .expect(List.of("x", "y"), List.of("series", "low", "high", "x_low", "x_high"));
    List<List<@Nullable Object>> rows =
        sheet.rows().stream()
            .filter(row -> sheet.cell(row, "x") != null && Double.isFinite(number(sheet, row, "y")))
            .toList();
    if (rows.isEmpty()) {
      throw new BadInputException("nothing to draw. The query gives no row with an x and a y.");
    }
    List<String> xs = rows.stream().map(row -> text(sheet.cell(row, "x"))).toList();
    XPositions positions =
        figure.kind() == Figure.Kind.BARS ? XPositions.categories(xs) : XPositions.of(xs);
    if (positions.categories().size() > MOST_CATEGORIES) {
      String cure = "Aggregate the rows, or give numbers.";
      throw new BadInputException("x has more than " + MOST_CATEGORIES + " categories. " + cure);
    }
    Map<String, List<Dot>> series = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      List<@Nullable Object> row = rows.get(i);
      Coordinate x = coordinate(sheet, row, positions.place(xs.get(i)), "x_low", "x_high");
      Coordinate y = coordinate(sheet, row, number(sheet, row, "y"), "low", "high");
      String name = text(sheet.cell(row, "series"));
      series.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Dot(x, y));
    }
    if (series.size() > MOST_SERIES) {
      throw new BadInputException(
          "the query gives more than " + MOST_SERIES + " series. Select fewer.");
    }
    if (figure.kind() != Figure.Kind.SCATTER) {
      series.replaceAll(QueryChart::alongX);
    }
    List<String> notes = new ArrayList<>(Caveats.ofQuery(data, figure.experiment(), query));
    if (rows.size() < sheet.rows().size()) {
      notes.add("Rows without a value are not drawn: " + (sheet.rows().size() - rows.size()) + ".");
    }
    notes.addAll(given);
    Series.Form form =
        switch (figure.kind()) {
          case BARS -> Series.Form.BARS;
          case SCATTER -> isJoined ? Series.Form.PATH : Series.Form.POINTS;
          default -> positions.isNumeric() ? Series.Form.LINE : Series.Form.POINTS;
        };
    return frame.draw(title, "", "", positions, form, series, notes);
  }

  /**
   * Sorts a series by x. Two rows for one x are refused, since they most often come from two
   * experiments or points that the query forgot to tell apart.
   */
  private static List<Dot> alongX(String name, List<Dot> dots) {
    if (dots.stream().map(dot -> dot.x().value()).distinct().count() < dots.size()) {
      String cure = "Aggregate them, tell them apart in the column series, or use kind = scatter.";
      throw new BadInputException("the series '" + name + "' has two rows for one x. " + cure);
    }
    return dots.stream().sorted(Comparator.comparingDouble(dot -> dot.x().value())).toList();
  }

  private static Coordinate coordinate(
      Sheet sheet, List<@Nullable Object> row, double value, String low, String high) {
    if (sheet.indexOf(low) < 0 != sheet.indexOf(high) < 0) {
      throw new BadInputException(
          "the query has only one of " + low + " and " + high + "; give both or neither.");
    }
    return new Coordinate(value, number(sheet, row, low), number(sheet, row, high));
  }

  private static double number(Sheet sheet, List<@Nullable Object> row, String column) {
    Object cell = sheet.cell(row, column);
    if (cell instanceof Number number) {
      return number.doubleValue();
    }
    if (cell != null) {
      String cure = "give numbers, with CAST if need be.";
      throw new BadInputException(
          "the query's column " + column + " holds '" + cell + "'; " + cure);
    }
    return Double.NaN;
  }

  private static String text(@Nullable Object cell) {
    return cell instanceof Number
        ? NumberText.canonical(cell.toString())
        : Objects.toString(cell, "");
  }
}
