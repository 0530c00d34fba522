package org.treesweep.jobs.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.treesweep.jobs.results.internal.UnreadableFile;
import org.treesweep.jobs.text.TextTable;
import org.treesweep.settings.BadInputException;

/** Standard output for results, and standard error for progress, notices and errors. */
record Terminal(PrintWriter out, PrintWriter err) {
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;

  static Terminal standard() {
    return new Terminal(
        new PrintWriter(
            new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8))),
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true));
  }

  void notice(String text) {
    out.flush();
    err.println(text);
  }

  /**
   * Prints rows as a table of these columns, less any that no row has. Prints nothing for no rows.
   */
  void table(Stream<String> columns, List<Map<String, Object>> rows) {
    List<String> header =
        columns
            .distinct()
            .filter(column -> rows.stream().anyMatch(row -> row.containsKey(column)))
            .toList();
    TextTable table = new TextTable(header);
    rows.forEach(row -> table.add(header.stream().map(row::get).toArray()));
    out.print(rows.isEmpty() ? "" : table);
  }

  /** Does some work for each item. A bad one is reported, and the others are still done. */
  <T> int each(List<T> items, Consumer<T> work) {
    int status = 0;
    for (T item : items) {
      try {
        work.accept(item);
      } catch (BadInputException e) {
        status = report(e);
      }
    }
    return status;
  }

  /**
   * Prints a failure, and returns its exit status. Only a fault of the program has a stack trace.
   */
  int report(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        notice("error: " + cause.getMessage());
        return BAD_INPUT;
      }
      if (cause instanceof IOException || cause instanceof UnreadableFile) {
        notice("failure: " + (cause instanceof UnreadableFile ? cause.getMessage() : cause));
        return FAILURE;
      }
    }
    notice("failure: " + failure.getMessage());
    failure.printStackTrace(err);
    return FAILURE;
  }
}
