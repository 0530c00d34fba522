package org.treesweep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A ratio of two algorithms' means over the same trials, with its standard error. */
public record PairedRatio(double value, double error) {
  public static PairedRatio of(
      List<Map<String, Object>> rows, String metric, String algorithm, String reference) {
    double[] own = values(rows, algorithm, metric);
    double[] base = values(rows, reference, metric);
    double total = Arrays.stream(base).sum();
    double ratio = Arrays.stream(own).sum() / total;
    double squares =
        IntStream.range(0, own.length)
            .mapToDouble(t -> Math.pow(own[t] - ratio * base[t], 2))
            .sum();
    return new PairedRatio(ratio, Math.sqrt(squares) / total);
  }

  public static double[] values(List<Map<String, Object>> rows, String algorithm, String metric) {
    return rows.stream()
        .filter(row -> row.get("algorithm").equals(algorithm))
        .mapToDouble(row -> (Double) row.get(metric))
        .toArray();
  }

  /** Allows four combined standard errors, if the other estimate has as many trials or more. */
  public void assertAgreesWith(double expected, String what) {
    assertThat(value).as(what).isCloseTo(expected, within(4 * Math.sqrt(2) * error));
  }
}
