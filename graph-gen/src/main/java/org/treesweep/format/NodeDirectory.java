package org.treesweep.format;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Spelling;

/** Finds a file's nodes by id, or by label where that is unique. */
final class NodeDirectory {
  /** Holds labels that repeat, in files whose {@code label} has to be unique for NetworkX. */
  static final String SHARED_LABEL = "shared_label";

  private static final Pattern RESPELT =
      Pattern.compile("\\d{1,18}\\.0{1,18}|\\d(\\.\\d{1,18})?E\\+\\d\\d");
  private static final int MOST_COMPARED = 20_000;

  private final RawNetwork draft;
  private final AttributeTable.@Nullable Values labels;
  private final Map<String, Integer> firstWithLabel = new HashMap<>();
  private final Set<String> repeated = new LinkedHashSet<>();

  NodeDirectory(RawNetwork draft) {
    this.draft = draft;
    labels = draft.nodeAttributes().any(SHARED_LABEL, "label", "name").orElse(null);
    String shadowed = null;
    for (int node = 0; labels != null && node < draft.nodes(); node++) {
      String label = label(node);
      if (firstWithLabel.putIfAbsent(label, node) != null) {
        repeated.add(label);
      }
      int namesake = draft.number(label);
      shadowed = shadowed == null && namesake >= 0 && namesake != node ? label : shadowed;
    }
    if (!repeated.isEmpty()) {
      draft
          .origin()
          .notice(
              "%s repeated, such as %s; name those nodes by id."
                  .formatted(
                      InputFile.count(repeated.size(), "label"),
                      InputFile.quote(repeated.iterator().next())));
    }
    if (shadowed != null) {
      draft
          .origin()
          .notice(InputFile.quote(shadowed) + " is one node's label and another's id; an id wins.");
    }
  }

  /** Ids are text, but a spreadsheet or a data frame may have respelt some of a node's mentions. */
  void reportRespelt() {
    for (int node = 0; node < draft.nodes(); node++) {
      String id = draft.id(node);
      if (RESPELT.matcher(id).matches()) {
        String whole = new BigDecimal(id).stripTrailingZeros().toPlainString();
        if (draft.number(whole) >= 0) {
          draft.origin().notice("'%s' and '%s' are two nodes: ids are text.".formatted(id, whole));
          return;
        }
      }
    }
  }

  /** The node's label, or its id where it has none. */
  String label(int node) {
    String label = labels == null ? null : labels.get(node);
    return label == null ? draft.id(node) : TextFiles.tidy(label);
  }

  int find(String typed) {
    String name = TextFiles.tidy(typed);
    int byId = draft.number(name);
    if (byId >= 0) {
      return byId;
    }
    if (repeated.contains(name)) {
      List<String> ids =
          IntStream.range(0, draft.nodes())
              .filter(node -> label(node).equals(name))
              .mapToObj(draft::id)
              .toList();
      throw draft
          .origin()
          .fault(
              "the label %s is ambiguous: several nodes have it. Give one of their ids: %s."
                  .formatted(InputFile.quote(name), InputFile.some(ids)));
    }
    Integer byLabel = firstWithLabel.get(name);
    if (byLabel == null) {
      throw unknown(name);
    }
    return byLabel;
  }

  private BadInputException unknown(String name) {
    List<String> names =
        IntStream.range(0, Math.min(draft.nodes(), MOST_COMPARED))
            .boxed()
            .flatMap(node -> Stream.of(label(node), draft.id(node)))
            .toList();
    String advice =
        Spelling.nearest(name, names)
            .filter(near -> !Numerals.isNumber(name))
            .map(near -> "Did you mean " + InputFile.quote(near) + "?")
            .orElse(
                "Its ids run from %s to %s."
                    .formatted(
                        InputFile.quote(draft.id(0)),
                        InputFile.quote(draft.id(draft.nodes() - 1))));
    return draft
        .origin()
        .fault("no node has the id or label " + InputFile.quote(name) + ". " + advice);
  }
}
