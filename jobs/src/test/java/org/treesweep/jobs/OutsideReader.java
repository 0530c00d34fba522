package org.treesweep.jobs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a results folder with DuckDB, which knows nothing of Treesweep. */
public final class OutsideReader {
  private static final String VIEW =
      "CREATE VIEW %s AS FROM read_parquet('%s/*/*.parquet', hive_partitioning = true,"
          + " union_by_name = true)";

  private OutsideReader() {}

  /** The rows of a query in which {@code $name} stands for every file in a table's folder. */
  public static List<List<Object>> query(Path results, String sql) {
    String text =
        Pattern.compile("\\$(\\w+)")
            .matcher(sql)
            .replaceAll(
                table ->
                    Matcher.quoteReplacement(
                        "read_parquet('"
                            + results.resolve(table.group(1))
                            + "/*/*', hive_partitioning = true)"));
    return run(List.of(), text).rows();
  }

  /** Every row of some tables, in a fixed order. */
  public static List<List<Object>> everything(Path results, String... tables) {
    return Arrays.stream(tables)
        .flatMap(table -> query(results, "SELECT * FROM $" + table + " ORDER BY ALL").stream())
        .toList();
  }

  /** Runs a user's SQL on the views that docs/guides/sql.md gives, and names each row's columns. */
  public static List<Map<String, Object>> rows(Path results, String sql) {
    List<String> views =
        new TreeSet<>(List.of(sql.split("[^a-z_]+")))
            .stream()
                .filter(word -> !word.isEmpty() && Files.isDirectory(results.resolve(word)))
                .map(table -> VIEW.formatted(table, results.resolve(table)))
                .toList();
    Answer answer = run(views, sql);
    return answer.rows().stream().map(answer::named).toList();
  }

  private record Answer(List<String> columns, List<List<Object>> rows) {
    Map<String, Object> named(List<Object> row) {
      Map<String, Object> named = new LinkedHashMap<>();
      for (int i = 0; i < row.size(); i++) {
        named.put(columns.get(i), row.get(i));
      }
      return named;
    }
  }

  private static Answer run(List<String> views, String sql) {
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      for (String view : views) {
        statement.execute(view);
      }
      ResultSet found = statement.executeQuery(sql);
      Answer answer = new Answer(new ArrayList<>(), new ArrayList<>());
      for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
        answer.columns().add(found.getMetaData().getColumnLabel(i));
      }
      while (found.next()) {
        List<Object> row = new ArrayList<>();
        for (int i = 1; i <= answer.columns().size(); i++) {
          row.add(found.getObject(i));
        }
        answer.rows().add(row);
      }
      return answer;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
