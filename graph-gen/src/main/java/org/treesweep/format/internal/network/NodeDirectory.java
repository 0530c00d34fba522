package org.treesweep.format.internal.network;

import static org.treesweep.format.internal.text.InputFile.counted;
import static org.treesweep.format.internal.text.InputFile.quote;
import static org.treesweep.format.internal.text.InputFile.quoteSome;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.format.internal.text.Names;
import org.treesweep.format.internal.text.Numerals;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Spelling;

/** Finds a file's nodes by id, or by label where that is unique. */
public final class NodeDirectory {
  /**
   * The attribute that holds labels which repeat. NetworkX needs GML's own {@code label} to be
   * unique.
   */
  public static final String SHARED_LABEL = "shared_label";

  private static final Pattern RESPELT =
      Pattern.compile("\\d{1,18}\\.0{1,18}|\\d(\\.\\d{1,18})?E\\+\\d\\d");
  private static final int MOST_COMPARED = 20_000;

  private final RawNetwork network;
  private final AttributeTable.@Nullable Values labels;
  private final Map<String, Integer> firstWithLabel = new HashMap<>();
  private final Set<String> repeated = new LinkedHashSet<>();

  public NodeDirectory(RawNetwork network) {
    this.network = network;
    labels = network.nodeAttributes().any(SHARED_LABEL, "label", "name").orElse(null);
    String shadowed = null;
    for (int node = 0; labels != null && node < network.nodes(); node++) {
      String label = label(node);
      if (firstWithLabel.putIfAbsent(label, node) != null) {
        repeated.add(label);
      }
      int namesake = network.number(label);
      shadowed = shadowed == null && namesake >= 0 && namesake != node ? label : shadowed;
    }
    if (!repeated.isEmpty()) {
      network.notice(
          "%s repeated, such as %s; name those nodes by id."
              .formatted(counted(repeated.size(), "label"), quote(repeated.iterator().next())));
    }
    if (shadowed != null) {
      network.notice(quote(shadowed) + " is one node's label and another's id; an id wins.");
    }
    reportRespelt();
    reportLookalikes();
  }

  /** Warns of two ids such as New York and New york, of which one is probably a slip. */
  private void reportLookalikes() {
    Map<String, String> seen = new HashMap<>();
    for (int node = 0; node < network.nodes(); node++) {
      String id = network.id(node);
      if (id.chars().anyMatch(Character::isLetter)) {
        String other = seen.putIfAbsent(id.toLowerCase(Locale.ROOT).replace(" ", ""), id);
        if (other != null) {
          network.notice(
              "%s and %s are two nodes. If they are one, spell them alike."
                  .formatted(quote(other), quote(id)));
          return;
        }
      }
    }
  }

  /**
   * Warns of two ids such as 2 and 2.0. They are two nodes, but a spreadsheet or a data frame may
   * have made the one out of the other.
   */
  private void reportRespelt() {
    for (int node = 0; node < network.nodes(); node++) {
      String id = network.id(node);
      if (RESPELT.matcher(id).matches()) {
        String whole = new BigDecimal(id).stripTrailingZeros().toPlainString();
        if (network.number(whole) >= 0) {
          network.notice("'%s' and '%s' are two nodes: ids are text.".formatted(id, whole));
          return;
        }
      }
    }
  }

  /** The node's label, or its id where it has none. */
  public String label(int node) {
    String label = labels == null ? null : labels.get(node);
    return label == null ? network.id(node) : Names.tidy(label);
  }

  public int find(String typed) {
    String name = Names.tidy(typed);
    int byId = network.number(name);
    if (byId >= 0) {
      return byId;
    }
    if (repeated.contains(name)) {
      List<String> ids =
          IntStream.range(0, network.nodes())
              .filter(node -> label(node).equals(name))
              .mapToObj(network::id)
              .toList();
      throw network.fault(
          "the label %s is ambiguous: several nodes have it. Give one of their ids: %s."
              .formatted(quote(name), quoteSome(ids)));
    }
    Integer byLabel = firstWithLabel.get(name);
    if (byLabel == null) {
      throw unknown(name);
    }
    return byLabel;
  }

  private BadInputException unknown(String name) {
    List<String> names =
        IntStream.range(0, Math.min(network.nodes(), MOST_COMPARED))
            .boxed()
            .flatMap(node -> Stream.of(label(node), network.id(node)))
            .toList();
    String advice =
        Spelling.nearest(name, names)
            .filter(near -> !Numerals.isNumber(name))
            .map(near -> "Did you mean " + quote(near) + "?")
            .orElse(
                "Its ids run from %s to %s."
                    .formatted(quote(network.id(0)), quote(network.id(network.nodes() - 1))));
    return network.fault("no node has the id or label " + quote(name) + ". " + advice);
  }
}
