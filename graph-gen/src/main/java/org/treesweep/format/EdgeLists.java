package org.treesweep.format;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What sets the edge lists of CAIDA, SNAP and Rocketfuel apart from other tables. */
final class EdgeLists {
  private static final Set<String> RELATIONSHIPS = Set.of("-1", "0", "1", "2");
  private static final Pattern AS_NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
  private static final Pattern COUNTS =
      Pattern.compile("(?i)Nodes:\\s*(\\d{1,18})\\s+Edges:\\s*(\\d{1,18})");

  private EdgeLists() {}

  /** A list of weights would have no -1, and hardly a 0 among nothing but 1 and 2. */
  static boolean isCaida(List<Row> sample) {
    List<Row> rows = sample.stream().filter(Row::isContent).toList();
    return 2 * rows.stream().filter(EdgeLists::isRelationship).count() > rows.size()
        && rows.stream().allMatch(row -> row.filled() < 3 || RELATIONSHIPS.contains(row.cell(2)))
        && rows.stream().anyMatch(row -> List.of("-1", "0").contains(row.cell(2)));
  }

  private static boolean isRelationship(Row row) {
    return AS_NUMBER.matcher(row.cell(0)).matches()
        && AS_NUMBER.matcher(row.cell(1)).matches()
        && RELATIONSHIPS.contains(row.cell(2));
  }

  /** The third field is a kind of business relationship, never a weight. */
  static RawNetwork readCaida(InputFile origin, Iterator<Row> rows) {
    RawNetwork draft = new RawNetwork(origin, "caida");
    draft.mark(RawNetwork.Trait.DIRECTED);
    rows.forEachRemaining(
        row -> {
          boolean isTitle = draft.links() == 0 && row.filled() == 1;
          if (!row.isContent() || isTitle) {
            return;
          }
          if (!isRelationship(row)) {
            throw origin.fault(
                row.line(),
                "found " + row.quoted() + "; give AS|AS|kind, with a kind from -1 to 2.");
          }
          draft.link(
              draft.mention(row.cell(0), row.line()),
              draft.mention(row.cell(1), row.line()),
              row.line());
        });
    return draft;
  }

  /** Names the collection that a table comes from, and checks the counts that SNAP declares. */
  static void recognise(RawNetwork draft, List<Row> sample) {
    for (Row row : sample) {
      Matcher counts = COUNTS.matcher(String.join(" ", row.cells()));
      if (!row.isContent() && counts.find()) {
        draft.rename("snap");
        check(draft, row.line(), Long.parseLong(counts.group(1)), Long.parseLong(counts.group(2)));
        return;
      }
    }
    if (draft.format().equals(Separator.SPACE.format())
        && sample.stream().anyMatch(row -> row.cell(0).contains(",+"))) {
      draft.rename("rocketfuel");
    }
  }

  /**
   * SNAP's files count their edges in several ways, so only a file with too few by every way is
   * refused.
   */
  private static void check(RawNetwork draft, int line, long nodes, long edges) {
    LinkCensus census = new LinkCensus(draft);
    long rows = draft.links();
    long once = (long) census.distinct() + census.selfLoops();
    boolean agrees = List.of(rows, rows / 2, once, (long) census.distinct()).contains(edges);
    if (!agrees && once < edges) {
      draft.checkCount(line, "edges", edges, rows < edges ? rows : once);
    }
    if (!agrees || nodes != draft.nodes()) {
      draft
          .origin()
          .notice(
              "line %d declares %d nodes and %d edges, but the file holds %d and %d."
                  .formatted(line, nodes, edges, draft.nodes(), census.distinct()));
    }
  }
}
