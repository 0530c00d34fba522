package org.treesweep.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.treesweep.settings.BadInputException;

/** Reads a table with a row for each link: CSV, TSV, a workbook's sheet or a plain edge list. */
final class EdgeTableReader {
  /** The attribute that gives each node its place in the file's order. */
  static final String ORDER = "order";

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe):?");
  private static final Pattern ENTRY =
      Pattern.compile("['\"]([^'\"]++)['\"]\\s*+:\\s*+(?:np\\.\\w++\\()?['\"]?([^,}'\")]*+)");

  private final RawNetwork draft;
  private final TableLayout layout;
  private final Separator separator;
  private final List<Use> uses = new ArrayList<>();
  private int width;
  private int commentedLinks;

  /**
   * A column that holds an attribute.
   *
   * @param end 0 if it is the source's, 1 if the target's, and -1 if the link's
   */
  private record Use(int column, int end, AttributeTable.Values values) {}

  private EdgeTableReader(RawNetwork draft, TableLayout layout, Separator separator) {
    this.draft = draft;
    this.layout = layout;
    this.separator = separator;
    draft.mark(RawNetwork.Trait.DIRECTED);
    draft.mark(RawNetwork.Trait.TABLE);
    if (separator == Separator.SEMICOLON) {
      draft.mark(RawNetwork.Trait.SEMICOLONS);
    }
    List<String> names = layout.names();
    for (int column = 0; column < names.size(); column++) {
      if (column != layout.source() && column != layout.target() && !names.get(column).isEmpty()) {
        int index = column;
        String name = names.get(column);
        // A repeated name would hide one of its columns.
        String own = names.indexOf(name) < column ? name + "_" + (column + 1) : name;
        uses.add(
            EndColumns.attribute(name)
                .filter(of -> !LinkWeights.isUsual(name))
                .map(of -> new Use(index, of.end(), draft.nodeAttributes().column(of.name())))
                .orElseGet(() -> new Use(index, -1, draft.linkAttributes().column(own))));
      }
    }
  }

  static RawNetwork read(String text, InputFile origin, ReadOptions options) {
    Separator separator =
        options
            .separator()
            .orElseGet(
                () -> Separator.of(text, row -> LayoutFinder.endsIn(row, options).isPresent()));
    Iterator<Row> rows = new TextRows(text, separator);
    List<Row> sample = Row.sample(rows);
    if (separator == Separator.PIPE && EdgeLists.isCaida(sample)) {
      return EdgeLists.readCaida(origin, new TextRows(text, separator));
    }
    RawNetwork draft = new RawNetwork(origin, separator.format());
    new EdgeTableReader(draft, new LayoutFinder(origin, options, sample).find(), separator)
        .fill(sample, rows);
    EdgeLists.recognise(draft, sample);
    return draft;
  }

  static RawNetwork read(Workbook workbook, InputFile origin, ReadOptions options) {
    Iterator<Row> rows =
        workbook.rows(options.sheet(), row -> LayoutFinder.endsIn(row, options).isPresent());
    List<Row> sample = Row.sample(rows);
    RawNetwork draft = new RawNetwork(origin, "xlsx");
    new EdgeTableReader(draft, new LayoutFinder(origin, options, sample).find(), Separator.TAB)
        .fill(sample, rows);
    return draft;
  }

  private void fill(List<Row> sample, Iterator<Row> rest) {
    sample.stream().filter(row -> row.line() >= layout.start()).forEach(this::add);
    rest.forEachRemaining(this::add);
    if (draft.links() == 0) {
      throw draft.origin().fault("has a header but no link. Give a row for each link.");
    }
    if (commentedLinks > 0) {
      draft
          .origin()
          .notice(InputFile.count(commentedLinks, "row") + " left out as a comment, after a #.");
    }
    draft.nodeAttributes().find(ORDER).ifPresent(draft::reorder);
  }

  private void add(Row row) {
    Row header = layout.header();
    if (!row.isContent()) {
      commentedLinks += row.cells().size() == layout.names().size() ? 1 : 0;
      return;
    }
    if (header != null && row.cells().equals(header.cells())) {
      return;
    }
    if (row.kind() == Row.Kind.BROKEN) {
      throw fault(row, "whose quote is not closed where its cell ends. Close it, or double it.");
    }
    String source = row.cell(layout.source());
    String target = row.cell(layout.target());
    if (isVoid(source) || isVoid(target)) {
      skip(row, isVoid(source) ? target : source);
      return;
    }
    checkWidth(row);
    int[] ends = {draft.mention(source, row.line()), draft.mention(target, row.line())};
    int link = draft.link(ends[0], ends[1], row.line());
    for (Use use : uses) {
      String cell = row.cell(use.column());
      if (use.end() >= 0) {
        if (use.values().get(ends[use.end()]) == null) {
          use.values().set(ends[use.end()], cell);
        }
      } else if (header == null && cell.startsWith("{")) {
        draft.linkAttributes().dropIfEmpty(use.values());
        for (Matcher entry = ENTRY.matcher(cell); entry.find(); ) {
          draft.linkAttributes().column(entry.group(1)).set(link, entry.group(2).strip());
        }
      } else {
        use.values().set(link, row.value(use.column()));
      }
    }
  }

  private static boolean isVoid(String cell) {
    return cell.isEmpty()
        || cell.equals("-")
        || (cell.charAt(0) == '#' && TextRows.ERROR.matcher(cell).matches());
  }

  /** A row without both ends may be one of units below the header, or of totals. */
  private void skip(Row row, String end) {
    boolean isUnits =
        isVoid(end) && draft.links() == 0 && row.cells().stream().noneMatch(Numerals::isNumber);
    boolean isTotal =
        row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches())
            && draft.number(end) < 0;
    if (!isUnits && !isTotal) {
      throw fault(row, "which lacks an end of its link. Fill it in, or delete the row.");
    }
    draft.origin().notice("line " + row.line() + " is no link, and is left out.");
  }

  /**
   * Cells that have slipped, as after an unquoted 1,250 or New York, must not be read as others.
   */
  private void checkWidth(Row row) {
    int size = row.cells().size();
    int named = layout.names().size();
    while (layout.names().get(named - 1).isEmpty() && named > 1) {
      named--;
    }
    width = width == 0 ? Math.max(size, layout.names().size()) : width;
    boolean isLong = size > width && !uses.isEmpty() && hasSlipped(row);
    for (int column = named; column < size; column++) {
      isLong |= !row.cell(column).isEmpty();
    }
    boolean isShort = separator == Separator.SPACE && layout.header() != null && size < words();
    if (isLong || isShort) {
      throw fault(
          row,
          ("which has %s cells than the table has columns. Put quotes around a cell that holds the"
                  + " separator, fill in what is missing, or give --separator.")
              .formatted(isLong ? "more" : "fewer"));
    }
  }

  /** Whether digits follow a cell of digits, as they do when 1,250 is split at its comma. */
  private boolean hasSlipped(Row row) {
    return uses.stream()
        .anyMatch(
            use ->
                row.cell(use.column()).matches("\\d+")
                    && row.cell(use.column() + 1).matches("\\d+"));
  }

  /** The columns that a header of words names; a final unit in brackets is none. */
  private int words() {
    List<String> names = layout.names();
    return names.size() - (names.get(names.size() - 1).matches("[(\\[].*") ? 1 : 0);
  }

  private BadInputException fault(Row row, String problemAndCure) {
    return draft.origin().fault(row.line(), "found " + row.quoted() + ", " + problemAndCure);
  }
}
