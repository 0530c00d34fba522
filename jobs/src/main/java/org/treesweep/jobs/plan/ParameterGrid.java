package org.treesweep.jobs.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.treesweep.settings.BadInputException;

/** Crosses the values of some parameters into all of their combinations. */
final class ParameterGrid {
  private ParameterGrid() {}

  /**
   * Every combination, the last axis changing fastest.
   *
   * @param values by the name under which a combination holds them
   * @param paired lists of names whose axes move together instead of crossing
   */
  static List<Map<String, String>> of(
      Map<String, ParameterValues> values, List<List<String>> paired) {
    List<Map<String, String>> combinations = List.of(Map.of());
    Set<String> used = new HashSet<>();
    for (Map.Entry<String, ParameterValues> entry : values.entrySet()) {
      if (used.contains(entry.getKey())) {
        continue;
      }
      List<String> together =
          paired.stream()
              .filter(names -> names.contains(entry.getKey()))
              .findFirst()
              .orElse(List.of(entry.getKey()));
      used.addAll(together);
      int size = entry.getValue().texts().size();
      if ((long) size * combinations.size() > ParameterValues.MOST) {
        throw new BadInputException(
            "the axes cross to more than "
                + ParameterValues.MOST
                + " points; split the experiment, or pair some axes.");
      }
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> start : combinations) {
        for (int i = 0; i < size; i++) {
          Map<String, String> combination = new LinkedHashMap<>(start);
          for (String name : together) {
            combination.put(name, Objects.requireNonNull(values.get(name)).texts().get(i));
          }
          longer.add(combination);
        }
      }
      combinations = longer;
    }
    return combinations;
  }
}
