package org.treesweep.jobs.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.Sheet;
import org.treesweep.jobs.text.Markup;

/** Builds an HTML page. Tags and attributes come from the code, and all text is escaped. */
final class Html {
  private static final Set<String> INLINE = Set.of("a", "td", "th", "b", "span");

  private final StringBuilder text = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element, given its tag and then any attributes. {@link #close} ends it. */
  Html open(String start) {
    open.push(start.split(" ", 2)[0]);
    return markup("<" + start + ">");
  }

  /** Ends the innermost open element, which must have this tag. */
  Html close(String tag) {
    if (!open.pop().equals(tag)) {
      throw new IllegalStateException("The open element is not " + tag);
    }
    return markup("</" + tag + ">" + (INLINE.contains(tag) ? "" : "\n"));
  }

  /** Adds a whole element that holds text. */
  Html element(String start, String content) {
    return open(start).text(content).close(open.element());
  }

  Html text(String content) {
    return markup(Markup.escape(content));
  }

  Html link(String target, String content) {
    return element("a " + attribute("href", target), content);
  }

  /** Adds what is markup already. */
  Html markup(String markup) {
    text.append(markup);
    return this;
  }

  /** Starts a {@code details} element, which shows only its summary until the reader opens it. */
  Html openDetails(String summary) {
    return open("details").element("summary", summary);
  }

  /** Adds a table of the first rows of a sheet. */
  Html table(Sheet sheet, int mostRows) {
    String[] classes = new String[sheet.header().size()];
    Arrays.setAll(classes, column -> sheet.isNumeric(column) ? " class=\"n\"" : "");
    open("div class=\"wide\"").open("table").row("th", classes, sheet.header());
    sheet.rows().stream().limit(mostRows).forEach(row -> row("td", classes, row));
    close("table").close("div");
    String cut = "The first " + mostRows + " of " + sheet.rows().size() + " rows.";
    return sheet.rows().size() <= mostRows ? this : element("p class=\"note\"", cut);
  }

  static String attribute(String name, String value) {
    return name + "=\"" + Markup.escape(value) + '"';
  }

  private void row(String tag, String[] classes, List<? extends @Nullable Object> cells) {
    open("tr");
    for (int i = 0; i < cells.size(); i++) {
      element(tag + classes[i], Sheet.show(cells.get(i)));
    }
    close("tr");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
