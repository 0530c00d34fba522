package org.treesweep.jobs.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RatioOfMeansTest {
  @Test
  void ratioHasNoBoundsIfItsDenominatorMayBeZero() {
    assertThat(RatioOfMeans.ofMoments(4, 1, 1, 1, 4, 0).interval(0.05))
        .isEqualTo(ConfidenceInterval.UNBOUNDED);
  }
}
