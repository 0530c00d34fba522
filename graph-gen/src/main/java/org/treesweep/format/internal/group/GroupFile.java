package org.treesweep.format.internal.group;

import static org.treesweep.format.internal.text.InputFile.counted;
import static org.treesweep.format.internal.text.InputFile.quote;
import static org.treesweep.format.internal.text.InputFile.quoteSome;

import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.format.internal.table.Row;
import org.treesweep.format.internal.table.RowSource;
import org.treesweep.format.internal.table.Separator;
import org.treesweep.format.internal.table.TextRows;
import org.treesweep.format.internal.table.Workbook;
import org.treesweep.format.internal.text.FileBytes;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.format.internal.text.Names;
import org.treesweep.format.internal.text.Numerals;
import org.treesweep.format.internal.text.TextDecoder;
import org.treesweep.format.internal.text.Unit;
import org.treesweep.settings.BadInputException;

/**
 * A table with a row for each terminal of each group: {@code group}, {@code node}, and if wanted
 * {@code role}, {@code rate} and {@code network}. It may be text or a workbook.
 */
public final class GroupFile {
  private static final Pattern GROUP =
      Pattern.compile("(multicast)?(group|session|stream|channel)(id|name|address)?");
  private static final Pattern NODE =
      Pattern.compile("(node|terminal|router|host|member)(id|name)?");
  private static final Pattern ROLE = Pattern.compile("role|type|kind");
  private static final Pattern RATE =
      Pattern.compile("((bit|data)?rate|bandwidth|demand)([kmgt]?bps)?");
  private static final Pattern NETWORK = Pattern.compile("(network|topology)(name|file)?|file");
  private static final Pattern SENDS = Pattern.compile("(?i)source|src|sender|root|s");
  private static final Pattern RECEIVES =
      Pattern.compile("(?i)member|receiver|listener|destination|dst|sink|m|r|");
  private static final String COLUMNS = "group and node, and if wanted role, rate and network";

  private final InputFile file;
  private final List<Terminal> terminals = new ArrayList<>();

  /** Whether semicolons separate the cells, as they do where the comma is the decimal mark. */
  private boolean hasDecimalCommas;

  private boolean hasRoles;

  /** That of the column of rates, or else of the first rate that has one. */
  private @Nullable Unit rateUnit;

  private boolean hasUnitInHeader;

  /**
   * One row.
   *
   * @param node its id or label
   * @param network empty if the row is for every network
   * @param origin the file and line, for messages
   */
  public record Terminal(
      String group,
      String node,
      boolean isSource,
      Optional<BigDecimal> rate,
      String network,
      String origin) {}

  /** One group on one network, with at least one source. */
  public record Group(
      String name, List<Terminal> sources, List<Terminal> members, BigDecimal rate) {}

  /** The places of the columns, or -1. */
  private record Columns(int group, int node, int role, int rate, int network, int width) {}

  /** Reads a stream to its end. Messages call the file by the given name. */
  public GroupFile(String name, InputStream in) {
    file = new InputFile(name);
    List<Row> rows = new ArrayList<>();
    rows(FileBytes.read(file, in)).forEach(rows::add);
    Optional<Row> header =
        rows.stream()
            .filter(row -> row.isContent() && isHeader(row))
            .findFirst()
            .or(() -> rows.stream().limit(1).filter(GroupFile::isHeader).findFirst());
    rows.removeIf(row -> !row.isContent());
    int count = rows.size();
    header.ifPresent(found -> rows.removeIf(row -> row.line() <= found.line()));
    if (count - rows.size() > 1) {
      file.notice(counted(count - rows.size() - 1L, "line") + " above the header left out.");
    }
    if (rows.isEmpty()) {
      throw file.fault("holds no group. Give a table with the columns " + COLUMNS + ".");
    }
    Columns columns = header.map(this::named).orElseGet(() -> inOrder(rows.get(0)));
    hasRoles = columns.role >= 0;
    if (columns.rate >= 0) {
      rateUnit = Unit.ofColumn(header.orElseThrow().cell(columns.rate));
      hasUnitInHeader = rateUnit != null;
      rows.stream()
          .flatMap(row -> Stream.ofNullable(Unit.ofValue(row.cell(columns.rate))))
          .findFirst()
          .filter(unit -> !hasUnitInHeader)
          .ifPresent(unit -> rateUnit = unit);
    }
    rows.forEach(row -> terminals.add(terminal(row, columns)));
    long different =
        terminals.stream()
            .map(each -> List.of(each.group, each.node, each.network))
            .distinct()
            .count();
    if (different < terminals.size()) {
      file.notice(
          counted(terminals.size() - different, "row")
              + " named a node of its group again; a node counts once, and as a source if any row"
              + " says so.");
    }
    if (columns.rate >= 0) {
      noticeMissingRates();
    }
  }

  /** Names the groups whose cells in the column of rates are all empty. */
  private void noticeMissingRates() {
    Map<String, Set<String>> ratedOn = new HashMap<>();
    terminals.stream()
        .filter(row -> row.rate.isPresent())
        .forEach(
            row -> ratedOn.computeIfAbsent(row.group, key -> new HashSet<>()).add(row.network));
    List<String> without =
        terminals.stream()
            .filter(
                row -> {
                  Set<String> networks = ratedOn.getOrDefault(row.group, Set.of());
                  return row.network.isEmpty()
                      ? networks.isEmpty()
                      : !networks.contains(row.network) && !networks.contains("");
                })
            .map(Terminal::group)
            .distinct()
            .toList();
    if (!without.isEmpty()) {
      file.notice(
          "gives no rate for "
              + quoteSome(without)
              + ", so the rate is "
              + ("1 " + rateUnit()).strip()
              + " there.");
    }
  }

  public String name() {
    return file.name();
  }

  /** The unit of the rates, such as {@code Mbps}; empty if the file names none. */
  public String rateUnit() {
    return rateUnit == null ? "" : rateUnit.name();
  }

  /** A line for each guess that was made, and for whatever was left out. */
  public List<String> notices() {
    return file.notices();
  }

  /** The groups for a network's file, in the order of their first rows. There may be none. */
  public List<Group> on(String network) {
    Map<String, List<Terminal>> groups = new LinkedHashMap<>();
    terminals.stream()
        .filter(terminal -> terminal.network.isEmpty() || names(terminal.network, network))
        .forEach(
            terminal ->
                groups.computeIfAbsent(terminal.group, name -> new ArrayList<>()).add(terminal));
    return groups.values().stream().map(this::group).toList();
  }

  /** A notice if some rows are for other networks than these. */
  public Optional<String> unusedOn(Collection<String> networks) {
    List<String> others =
        terminals.stream()
            .map(Terminal::network)
            .distinct()
            .filter(
                name ->
                    !name.isEmpty() && networks.stream().noneMatch(network -> names(name, network)))
            .toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            name()
                + ": the rows for "
                + quoteSome(others)
                + " are unused, since no such network was given.");
  }

  /** Whether a name is that of a file, with or without its folders and its ending. */
  private static boolean names(String name, String path) {
    return Stream.of(path, path.replaceFirst("(\\.\\w+)?(\\.gz)?$", ""))
        .anyMatch(each -> each.equals(name) || each.endsWith("/" + name));
  }

  private Group group(List<Terminal> rows) {
    Terminal first = rows.get(0);
    List<Terminal> sources =
        hasRoles ? rows.stream().filter(Terminal::isSource).toList() : List.of(first);
    if (sources.isEmpty()) {
      throw new BadInputException(
          first.origin
              + ": the group "
              + quote(first.group)
              + " has no source. Give one of its rows the role source.");
    }
    Optional<BigDecimal> rate = rows.stream().flatMap(row -> row.rate.stream()).findFirst();
    for (Terminal row : rows) {
      if (row.rate.isPresent() && !row.rate.equals(rate)) {
        throw new BadInputException(
            row.origin
                + ": the group "
                + quote(first.group)
                + " has another rate in an earlier row. Give it one rate.");
      }
    }
    List<Terminal> members =
        hasRoles
            ? rows.stream().filter(row -> !row.isSource).toList()
            : rows.subList(1, rows.size());
    return new Group(first.group, sources, members, rate.orElse(BigDecimal.ONE));
  }

  private RowSource rows(byte[] bytes) {
    if (Workbook.recognises(bytes)) {
      return new Workbook(file, bytes).rows(Optional.empty(), GroupFile::isHeader);
    }
    String text = TextDecoder.decode(file, bytes, Optional.empty());
    Separator separator = Separator.of(text, GroupFile::isHeader);
    hasDecimalCommas = separator == Separator.SEMICOLON;
    return new TextRows(text, separator);
  }

  private static boolean isHeader(Row row) {
    return row.find(NODE) >= 0 && (row.find(GROUP) >= 0 || row.find(ROLE) >= 0);
  }

  private Columns named(Row header) {
    Columns columns =
        new Columns(
            header.find(GROUP),
            header.find(NODE),
            header.find(ROLE),
            header.find(RATE),
            header.find(NETWORK),
            header.cells().size());
    List<Integer> used =
        List.of(columns.group, columns.node, columns.role, columns.rate, columns.network);
    List<String> others = new ArrayList<>();
    for (int column = 0; column < columns.width; column++) {
      String name = Names.plain(header.cell(column));
      if (!used.contains(column)
          && Stream.of(GROUP, NODE, ROLE, RATE, NETWORK)
              .anyMatch(known -> known.matcher(name).matches())) {
        throw header.fault(
            file,
            ", in which "
                + quote(header.cell(column))
                + " means the same as an earlier column. Remove or rename one of the two.");
      }
      if (!used.contains(column) && !name.isEmpty()) {
        others.add(header.cell(column));
      }
    }
    // The file that replay writes holds one group, with each node's id and label beside it.
    if (columns.group < 0 && !others.isEmpty() && !others.equals(List.of("id", "label"))) {
      throw header.fault(file, ", which has no column group. Name the columns " + COLUMNS + ".");
    }
    if (columns.group < 0) {
      file.notice("has no column group, so all of its rows are one group.");
    } else if (!others.isEmpty()) {
      file.notice(
          "the columns "
              + quoteSome(others)
              + " are not read; those of a group file are "
              + COLUMNS
              + ".");
    }
    return columns;
  }

  private Columns inOrder(Row first) {
    int width = first.filled();
    if (width < 2 || width > 3) {
      throw first.fault(file, ", and no header. Add one that names the columns " + COLUMNS + ".");
    }
    file.notice(
        "has no header, so its columns are taken as group, node"
            + (width > 2 ? " and role." : "."));
    return new Columns(0, 1, width > 2 ? 2 : -1, -1, -1, width);
  }

  private Terminal terminal(Row row, Columns columns) {
    IntFunction<String> cell = column -> column < 0 ? "" : row.cell(column);
    if (row.kind() == Row.Kind.BROKEN
        || IntStream.range(columns.width, row.cells().size())
            .anyMatch(c -> !row.cell(c).isEmpty())) {
      throw row.fault(
          file,
          ", which does not fit the "
              + columns.width
              + " columns. Put a name or a rate that holds a separator in double quotes.");
    }
    if (row.isVoid(columns.node) || (columns.group >= 0 && row.isVoid(columns.group))) {
      throw row.fault(file, "; give a group and a node in every row.");
    }
    String role = cell.apply(columns.role);
    if (!SENDS.matcher(role).matches() && !RECEIVES.matcher(role).matches()) {
      throw row.fault(file, "; give the role source or member.");
    }
    return new Terminal(
        columns.group < 0 ? "1" : row.cell(columns.group),
        row.cell(columns.node),
        SENDS.matcher(role).matches(),
        cell.apply(columns.rate).isEmpty()
            ? Optional.empty()
            : Optional.of(rate(row, row.value(columns.rate))),
        cell.apply(columns.network),
        file.at(row.line()));
  }

  private BigDecimal rate(Row row, String written) {
    Unit own = Unit.ofValue(written);
    Unit common = rateUnit;
    if (common != null
        && (own == null
            ? !hasUnitInHeader || !common.isRate()
            : !own.isRate() || !common.isRate())) {
      throw row.fault(file, "; give every rate a unit such as Mbps, or none of them.");
    }
    String text = Unit.strip(written);
    BigDecimal point = Numerals.withPoint(text);
    BigDecimal comma = Numerals.withComma(text);
    if (point != null
        && comma != null
        && point.compareTo(comma) != 0
        && (hasDecimalCommas || text.contains(","))) {
      throw row.fault(
          file,
          ", whose rate may have decimals or thousands. Write it without a mark for thousands, and"
              + " not with three decimals.");
    }
    BigDecimal rate = point != null ? point : comma;
    if (rate == null || rate.signum() <= 0) {
      throw row.fault(file, "; give a rate above 0, plain or with a unit such as Mbps.");
    }
    if (Math.abs(rate.stripTrailingZeros().scale()) > 18) {
      throw row.fault(file, "; give a rate from 1e-18 to 1e18, with at most 18 decimals.");
    }
    return (own == null || common == null ? rate : own.convert(rate, common)).stripTrailingZeros();
  }
}
