package org.treesweep.jobs.claims;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.jobs.plan.Block;
import org.treesweep.jobs.statistics.internal.ConfidenceInterval;

class AcceptedRangeTest {
  private static AcceptedRange read(String keys) {
    return AcceptedRange.read(new Block("c", ConfigFactory.parseString(keys).root()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          near = 1, tolerance = 0.25              | 1                        | 0.75 to 1.25             | 0.75 1.25 | 0.74 1.26
          above = 1, tolerance = 0.5              | above 1                  | above 0.5                | 0.51 99   | 0.5
          at-least = 1, tolerance = 0             | at least 1               | at least 1               | 1 99      | 0.99
          below = 1, tolerance = 0.5              | below 1                  | below 1.5                | -99 1.49  | 1.5
          at-most = 1, tolerance = 0              | at most 1                | at most 1                | -99 1     | 1.01
          above = 1, at-most = 2, tolerance = 0   | above 1 and at most 2    | above 1 and at most 2    | 1.01 2    | 1 2.01
          at-least = 1, below = 2, tolerance = 0  | at least 1 and below 2   | at least 1 and below 2   | 1 1.99    | 0.99 2
          """)
  void toleranceWidensTheBoundsAndOpenEndsAreOutside(
      String keys, String stated, String accepted, String inside, String outside) {
    AcceptedRange range = read(keys);
    assertThat(range.stated()).isEqualTo(stated);
    assertThat(range).hasToString(accepted);
    assertThat(points(inside)).allMatch(range::contains).noneMatch(range::excludes);
    assertThat(points(outside)).allMatch(range::excludes).noneMatch(range::contains);
  }

  @Test
  void intervalAcrossAnEndIsNeitherInsideNorOutside() {
    AcceptedRange range = read("near = 1, tolerance = 0.25");
    assertThat(
            List.of(
                new ConfidenceInterval(0.7, 0.8),
                new ConfidenceInterval(1.2, 1.3),
                ConfidenceInterval.UNBOUNDED))
        .noneMatch(range::contains)
        .noneMatch(range::excludes);
  }

  @Test
  void slackIsTheDistanceToTheNearerEnd() {
    AcceptedRange range = read("near = 10, tolerance = 4");
    assertThat(DoubleStream.of(5, 7, 12, 17).map(range::slack))
        .containsExactly(-1.0, 1.0, 2.0, -3.0);
  }

  private static List<ConfidenceInterval> points(String values) {
    return Stream.of(values.split(" "))
        .map(Double::valueOf)
        .map(value -> new ConfidenceInterval(value, value))
        .toList();
  }
}
