package org.treesweep.format.internal.table;

import java.util.List;
import java.util.Optional;
import org.treesweep.format.internal.text.Names;
import org.treesweep.format.internal.text.Numerals;

/**
 * What the user has chosen about reading a table. The rows decide whatever is left open.
 *
 * @param ends the two columns that hold a link's ends, by name or number; or none
 * @param weight the weight that was asked for, which may be a column of a table without a header
 */
public record TableOptions(
    Optional<Separator> separator,
    Header header,
    List<String> ends,
    Optional<String> sheet,
    String weight) {
  /** Whether a table names its columns. */
  public enum Header {
    AUTO,
    YES,
    NO
  }

  public boolean namesBothEnds(Row row) {
    return endsIn(row).isPresent();
  }

  /**
   * The columns of a link's ends, if the row has the names that the user gave, or else usual ones.
   */
  Optional<int[]> endsIn(Row row) {
    if (ends.isEmpty()) {
      return EndColumns.in(row);
    }
    int[] columns =
        ends.stream()
            .filter(name -> !Numerals.isNumber(name))
            .mapToInt(name -> row.indexOf(Names.tidy(name)::equalsIgnoreCase))
            .filter(column -> column >= 0)
            .toArray();
    return Optional.of(columns).filter(found -> found.length == 2);
  }
}
