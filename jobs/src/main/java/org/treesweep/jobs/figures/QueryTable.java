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
  public Draft draw(Data data, String title, List<String> given) {
    Sheet sheet = data.ask(query, MOST_ROWS);
    List<String> notes = new ArrayList<>(Caveats.ofQuery(data, figure.experiment(), query));
    if (sheet.rows().isEmpty()) {
      notes.add("The query gives no rows.");
    }
    notes.addAll(given);
    return picture(figure, title, sheet, MOST_ROWS, notes);
  }

  /** The picture of a table. Its drawing holds only so many rows, and its numbers all of them. */
  static Draft picture(
      Figure figure, String title, Sheet sheet, int mostDrawn, List<String> notes) {
    List<List<String>> texts = new ArrayList<>(List.of(sheet.header()));
    sheet.rows().stream()
        .limit(mostDrawn)
        .forEach(row -> texts.add(row.stream().map(Sheet::show).toList()));
    List<String> drawnNotes = new ArrayList<>(notes);
    if (sheet.rows().size() > mostDrawn) {
      drawnNotes.add(
          "The first %s of %s rows are drawn; the CSV has all."
              .formatted(mostDrawn, sheet.rows().size()));
    }
    String svg =
        TablePainter.svg(figure.style().page(), title, texts, sheet::isNumeric, drawnNotes);
    return Draft.of(
        new Picture(svg, sheet, notes, Map.of()), texts.stream().flatMap(List::stream).toList());
  }
}
