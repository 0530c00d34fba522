package org.treesweep.jobs.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.internal.svg.NumberText;
import org.treesweep.jobs.results.Queries;
import org.treesweep.jobs.text.Csv;
import org.treesweep.jobs.text.Json;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Spelling;

/** A small table on the driver, such as the numbers of a figure: rows of cells under a header. */
public record Sheet(List<String> header, List<List<@Nullable Object>> rows) {
  private static final int SHOWN_DIGITS = 5;

  /** A query's rows, or bad input if there are more than the driver should hold. */
  public static Sheet of(Dataset<Row> query, int mostRows) {
    List<Row> rows = Queries.evaluate(() -> query.limit(mostRows + 1).collectAsList());
    if (rows.size() > mostRows) {
      throw new BadInputException(
          "the query gives more than " + mostRows + " rows. Aggregate them, or add a LIMIT.");
    }
    return new Sheet(List.of(query.columns()), rows.stream().map(Sheet::cells).toList());
  }

  /** A cell as people read it. */
  public static String show(@Nullable Object cell) {
    if (cell instanceof Double || cell instanceof Float || cell instanceof BigDecimal) {
      double value = ((Number) cell).doubleValue();
      int whole = Math.abs(value) < 1e9 ? (int) Math.log10(Math.max(1, Math.abs(value))) + 1 : 0;
      return NumberText.rounded(value, Math.max(SHOWN_DIGITS, whole));
    }
    return cell == null ? "" : cell.toString();
  }

  /**
   * A row's cell in the column of that name, whatever its case; null if there is no such column.
   */
  public @Nullable Object cell(List<@Nullable Object> row, String column) {
    int index = indexOf(column);
    return index < 0 ? null : row.get(index);
  }

  /** The sheet as CSV, with fractions rounded to so many significant digits. */
  public String csv(int digits) {
    StringBuilder text = new StringBuilder(Csv.line(header)).append('\n');
    for (List<@Nullable Object> row : rows) {
      text.append(Csv.line(row.stream().map(cell -> rounded(cell, digits)).toList())).append('\n');
    }
    return text.toString();
  }

  /** Whether a column holds any number, and so is set to the right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
  }

  int indexOf(String column) {
    return IntStream.range(0, header.size())
        .filter(i -> header.get(i).equalsIgnoreCase(column))
        .findFirst()
        .orElse(-1);
  }

  /** Refuses a query's result if it has another column than these, or lacks a needed one. */
  Sheet expect(List<String> needed, List<String> optional) {
    List<String> known = Stream.concat(needed.stream(), optional.stream()).toList();
    for (int i = 0; i < header.size(); i++) {
      String name = header.get(i);
      if (!known.contains(name.toLowerCase(Locale.ROOT)) || indexOf(name) != i) {
        String cure = "name it with AS. " + Spelling.advice(name, known);
        throw new BadInputException(
            "the query's column '" + name + "' is unknown or comes twice; " + cure);
      }
    }
    for (String name : needed) {
      if (indexOf(name) < 0) {
        throw new BadInputException(
            "the query has no column '" + name + "'; add one, named with AS.");
      }
    }
    return this;
  }

  private static @Nullable Object rounded(@Nullable Object cell, int digits) {
    return cell instanceof Double real && Double.isFinite(real) && real != Math.rint(real)
        ? (Object) BigDecimal.valueOf(real).round(new MathContext(digits)).doubleValue()
        : cell;
  }

  /** The cells of a row, with maps and arrays as JSON. */
  private static List<@Nullable Object> cells(Row row) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      Object value = row.get(i);
      if (value instanceof scala.collection.Map<?, ?>) {
        cells.add(Json.line(new TreeMap<>(row.getJavaMap(i))));
      } else {
        cells.add(value instanceof scala.collection.Seq<?> ? Json.line(row.getList(i)) : value);
      }
    }
    return cells;
  }
}
