package org.treesweep.jobs.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The rows of one algorithm at one point, one for each trial.
 *
 * @param axes the algorithm, and the value of each axis and key column that applies
 */
record ClaimCell(String experiment, String point, String variant, Map<String, String> axes) {
  /** What tells its rows from all others of the table. */
  List<String> address(List<String> keys) {
    return Stream.concat(
            Stream.of(experiment, point, variant),
            keys.stream().map(key -> axes.getOrDefault(key, "")))
        .toList();
  }

  ClaimCell with(String axis, String value) {
    Map<String, String> more = new LinkedHashMap<>(axes);
    more.put(axis, value);
    return new ClaimCell(experiment, point, variant, more);
  }
}
