package org.treesweep.format.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the ids of a file's nodes in the order in which they are added. */
final class NodeIds {
  private static final int MOST_DIGITS = 7;
  private static final int SLOTS_A_NODE = 8;

  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /**
   * A cache for ids that are small whole numbers, as those of most large files are. It takes one
   * read from memory where the map takes several. Entry i is the number of the node whose id is i,
   * plus 1; or 0 if that id has not been found yet.
   */
  private int[] byValue = new int[0];

  int size() {
    return ids.size();
  }

  String id(int node) {
    return ids.get(node);
  }

  /** Adds an id that is new, and returns its number. */
  int add(String id) {
    numbers.put(id, size());
    ids.add(id);
    return size() - 1;
  }

  /** The number of the node with this id, or -1. */
  int number(String id) {
    int value = value(id);
    if (value < 0 || value > SLOTS_A_NODE * size()) {
      return numbers.getOrDefault(id, -1);
    }
    if (value >= byValue.length) {
      byValue = Arrays.copyOf(byValue, Math.max(value + 1, 2 * byValue.length));
    }
    if (byValue[value] == 0) {
      byValue[value] = numbers.getOrDefault(id, -1) + 1;
    }
    return byValue[value] - 1;
  }

  /** Gives each node the number that {@code place} has for it. */
  void renumber(int[] place) {
    numbers.replaceAll((id, node) -> place[node]);
    numbers.forEach((id, node) -> ids.set(node, id));
    byValue = new int[0];
  }

  /**
   * The value of an id that is a small whole number, or else -1. A leading zero rules it out, since
   * 007 is not 7.
   */
  private static int value(String id) {
    if (id.isEmpty() || id.length() > MOST_DIGITS || (id.charAt(0) == '0' && id.length() > 1)) {
      return -1;
    }
    int value = 0;
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) < '0' || id.charAt(i) > '9') {
        return -1;
      }
      value = 10 * value + id.charAt(i) - '0';
    }
    return value;
  }
}
