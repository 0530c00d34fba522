package org.treesweep.jobs.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.treesweep.jobs.figures.internal.svg.TablePainter;

/** A figure that shows the rows of a user's query as a table. */
final class QueryTable implements FigureRecipe {
  private static final int MOST_ROWS = 1000;

  private final Figure figure;
  private final String query;

  QueryTable(Figure figure) {
    this.figure = figure;
    figure.allow(List.of("query"));
    query = figure.query(Map.of());
  }

  @Override
  public String defaultTitle() {
    return figure.experiment().title();
  }

  @Override
  public Picture draw(Data data, String title, List<String> given) {
    Sheet sheet = data.ask(query, MOST_ROWS);
    List<String> notes = new ArrayList<>(Caveats.ofQuery(data, figure.experiment(), query));
    if (sheet.rows().isEmpty()) {
      notes.add("The query gives no rows.");
    }
    notes.addAll(given);
    List<List<String>> texts = new ArrayList<>(List.of(sheet.header()));
    sheet.rows().forEach(row -> texts.add(row.stream().map(Sheet::show).toList()));
    String svg = TablePainter.svg(title, texts, sheet::isNumeric, notes);
    return new Picture(svg, sheet, notes, Map.of());
  }
}
