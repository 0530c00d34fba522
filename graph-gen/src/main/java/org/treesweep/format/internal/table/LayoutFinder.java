package org.treesweep.format.internal.table;

import static org.treesweep.format.internal.text.InputFile.quote;
import static org.treesweep.format.internal.text.InputFile.quoteSome;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.treesweep.format.internal.network.LinkWeights;
import org.treesweep.format.internal.table.TableOptions.Header;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.format.internal.text.Names;
import org.treesweep.format.internal.text.Numerals;

/**
 * Works out from a table's first rows where its header and its links' ends are, and gives a notice
 * for whatever it had to assume.
 */
public final class LayoutFinder {
  private static final Pattern ROW_NUMBER =
      Pattern.compile("|(link|edge)?(id|no|nr|index|name|label)?|unnamed0");

  private final InputFile file;
  private final TableOptions options;
  private final List<Row> sample;
  private final List<Row> content;

  public LayoutFinder(InputFile file, TableOptions options, List<Row> sample) {
    this.file = file;
    this.options = options;
    this.sample = sample;
    content = sample.stream().filter(Row::isContent).toList();
  }

  public TableLayout find() {
    if (content.isEmpty()) {
      throw file.fault("is empty. Give a table with a row for each link.");
    }
    return withKnownHeader().orElseGet(this::guessed);
  }

  /**
   * No row has known names for the ends, so the first row below any title may be a header or a
   * link.
   */
  private TableLayout guessed() {
    List<Row> rows = belowTitle();
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    boolean isHeader =
        options.header() == Header.AUTO
            ? looksLikeHeader(first, rest)
            : options.header() == Header.YES;
    return isHeader ? withUnknownHeader(first, rest) : withoutHeader(rows);
  }

  /** The first row that names both ends is the header, and whatever is above it a title. */
  private Optional<TableLayout> withKnownHeader() {
    if (options.header() == Header.NO) {
      return Optional.empty();
    }
    boolean isUnnamed = content.stream().allMatch(row -> options.endsIn(row).isEmpty());
    for (Row row : sample) {
      // SNAP's header is a comment.
      boolean mayName =
          row.isContent()
              || (row.line() < content.get(0).line()
                  && isUnnamed
                  && row.cells().size() == content.get(0).cells().size());
      int[] ends = mayName ? options.endsIn(row).orElse(null) : null;
      if (ends != null) {
        checkHeader(row, ends);
        return Optional.of(new TableLayout(row.line() + 1, row, ends[0], ends[1], row.cells()));
      }
    }
    return Optional.empty();
  }

  /**
   * Refuses a header that is in doubt. It could be a link between nodes that have such names, or it
   * could have been sorted in among the links.
   */
  private void checkHeader(Row header, int[] ends) {
    Set<String> above = new HashSet<>();
    Set<String> below = new HashSet<>();
    for (Row row : content) {
      List<String> names = List.of(row.cell(ends[0]), row.cell(ends[1]));
      if (!names.contains("") && !row.cells().equals(header.cells())) {
        (row.line() < header.line() ? above : below).addAll(names);
      }
    }
    boolean mayBeLink =
        header.isContent()
            && header.filled() == 2
            && header.cells().stream()
                .anyMatch(cell -> above.contains(cell) || below.contains(cell));
    boolean hasLinksAbove = !Collections.disjoint(above, below);
    if (options.header() == Header.AUTO && (mayBeLink || hasLinksAbove)) {
      throw file.fault(
          header.line(),
          "%s is ambiguous: it looks like a header, but %s. Give --header yes or --header no."
              .formatted(
                  header.quoted(),
                  mayBeLink ? "nodes have its names" : "links above it would be lost"));
    }
  }

  /**
   * The rows from the first one that has the usual width or names something that recurs below it.
   */
  private List<Row> belowTitle() {
    Map<Integer, Long> widths =
        content.stream().collect(Collectors.groupingBy(Row::filled, Collectors.counting()));
    long most = Collections.max(widths.values());
    widths.values().removeIf(rows -> rows < most);
    int usual = Collections.max(widths.keySet());
    int first = 0;
    while (content.get(first).filled() != usual && !recurs(content.get(first))) {
      first++;
    }
    if (first > 0) {
      file.notice("what is above line " + content.get(first).line() + " is taken as a title.");
    }
    return content.subList(first, content.size());
  }

  /** Whether some cell of the row stands in a later row too, as a node's name would. */
  private boolean recurs(Row row) {
    Set<String> cells = new HashSet<>(row.cells());
    cells.remove("");
    return content.stream()
        .filter(other -> other.line() > row.line())
        .anyMatch(other -> other.cells().stream().anyMatch(cells::contains));
  }

  /** A header has rows below it, and holds neither a number nor a name from those rows. */
  private boolean mayBeHeader(Row first, List<Row> rest) {
    return !rest.isEmpty() && !recurs(first) && !first.hasNumber();
  }

  private boolean looksLikeHeader(Row first, List<Row> rest) {
    return mayBeHeader(first, rest)
        && (EndColumns.numbered(first).isPresent()
            || IntStream.range(0, first.cells().size()).anyMatch(c -> isNumeric(rest, c)));
  }

  private TableLayout withUnknownHeader(Row header, List<Row> rest) {
    int[] ends =
        chosenNumbers()
            .or(() -> EndColumns.numbered(header))
            .or(() -> likelyEnds(header, rest))
            .orElse(null);
    if (ends == null) {
      throw file.fault(
          header.line(),
          "the header "
              + header.quoted()
              + " does not show which columns hold a link's ends. Call them source and target, or"
              + " give --ends A,B.");
    }
    if (options.ends().isEmpty()) {
      file.notice(
          "line %d is taken as a header, with links from %s to %s; if not, give --ends or --header no."
              .formatted(header.line(), quote(header.cell(ends[0])), quote(header.cell(ends[1]))));
    }
    return new TableLayout(header.line() + 1, header, ends[0], ends[1], header.cells());
  }

  /**
   * Guesses the ends under an unknown header: the only two columns that are neither weights nor row
   * numbers, or else the only two that hold text.
   */
  private static Optional<int[]> likelyEnds(Row header, List<Row> rest) {
    int[] open =
        IntStream.range(0, header.cells().size())
            .filter(c -> !ROW_NUMBER.matcher(Names.plain(header.cell(c))).matches())
            .filter(c -> !LinkWeights.isUsual(header.cell(c)) || !isNumeric(rest, c))
            .toArray();
    int[] texts = IntStream.of(open).filter(c -> !isNumeric(rest, c)).toArray();
    // Where one end has a usual name, the other column may be a note, unless they share nodes.
    boolean needsSharing = texts.length == 1 || EndColumns.namesAnEnd(header);
    return Optional.of(open.length == 2 ? open : texts)
        .filter(ends -> ends.length == 2)
        .filter(ends -> share(rest, ends) || (!needsSharing && isStar(rest, ends)));
  }

  private static boolean share(List<Row> rows, int[] columns) {
    return !Collections.disjoint(values(rows, columns[0]), values(rows, columns[1]));
  }

  /** Whether the rows are one link, or have a node in common in one of the columns. */
  private static boolean isStar(List<Row> rows, int[] columns) {
    return IntStream.of(columns).anyMatch(c -> values(rows, c).size() < Math.max(2, rows.size()));
  }

  private static Set<String> values(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
  }

  private TableLayout withoutHeader(List<Row> rows) {
    Row first = rows.get(0);
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    int[] used =
        IntStream.range(0, width)
            .filter(c -> rows.stream().anyMatch(row -> !row.cell(c).isEmpty()))
            .toArray();
    if (used.length < 2) {
      throw first.fault(
          file,
          ", which starts no known format and is no link. Give two names a row, or --separator.");
    }
    int[] ends = chosenNumbers().orElse(used);
    int[] others = IntStream.of(used).filter(c -> c != ends[0] && c != ends[1]).toArray();
    String[] names = new String[Math.max(width, Math.max(ends[0], ends[1]) + 1)];
    Arrays.fill(names, "");
    IntStream.of(others).forEach(c -> names[c] = "column" + (c + 1));
    names[ends[0]] = "source";
    names[ends[1]] = "target";
    boolean isClear =
        IntStream.of(others)
            .skip(1)
            .noneMatch(c -> rows.stream().anyMatch(row -> Numerals.isNumber(row.cell(c))));
    if (others.length > 0 && isClear && !options.weight().equalsIgnoreCase(names[others[0]])) {
      names[others[0]] = "weight";
    } else if (!isClear && options.weight().equalsIgnoreCase("auto")) {
      throw first.fault(
          file,
          (": with %d columns and no header, the weight is ambiguous. Add a header, or give"
                  + " --weight column%d or --weight hops, and --ends if need be.")
              .formatted(used.length, others[0] + 1));
    }
    if (options.header() == Header.AUTO && mayBeHeader(first, rows.subList(1, rows.size()))) {
      file.notice(
          "line %d is taken as a link; if it is a header, give --header yes."
              .formatted(first.line()));
    }
    return new TableLayout(first.line(), null, ends[0], ends[1], List.of(names));
  }

  /**
   * The columns that the user gave as the ends. No header has named them, so they must be numbers.
   */
  private Optional<int[]> chosenNumbers() {
    if (!options.ends().stream().allMatch(end -> end.matches("[1-9]\\d{0,3}"))) {
      throw file.fault(
          "no header has the columns %s. Give --ends two of its names, or two numbers from 1."
              .formatted(quoteSome(options.ends())));
    }
    return Optional.of(options.ends().stream().mapToInt(e -> Integer.parseInt(e) - 1).toArray())
        .filter(ends -> ends.length == 2);
  }

  private static boolean isNumeric(List<Row> rows, int column) {
    return 2 * rows.stream().filter(row -> Numerals.isNumber(row.cell(column))).count()
        > rows.size();
  }
}
