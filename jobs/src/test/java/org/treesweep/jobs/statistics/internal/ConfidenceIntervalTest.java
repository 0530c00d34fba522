package org.treesweep.jobs.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

class ConfidenceIntervalTest {
  @Test
  void wilsonIntervalIsNewcombesExample() {
    ConfidenceInterval share = ConfidenceInterval.wilson(81, 263);
    assertThat(share.low()).isCloseTo(0.2553, within(5e-5));
    assertThat(share.high()).isCloseTo(0.3662, within(5e-5));
  }

  @Test
  void wilsonIntervalOfNoneOrAllEndsAtZeroOrOne() {
    // With no success, the score test's upper end is z^2 / (n + z^2).
    double end = 3.841459 / (20 + 3.841459);
    assertThat(ConfidenceInterval.wilson(0, 20).low()).isZero();
    assertThat(ConfidenceInterval.wilson(0, 20).high()).isCloseTo(end, within(1e-7));
    assertThat(ConfidenceInterval.wilson(20, 20).low()).isCloseTo(1 - end, within(1e-7));
    assertThat(ConfidenceInterval.wilson(20, 20).high()).isEqualTo(1);
  }

  @Test
  void clopperPearsonIntervalLeavesHalfTheRiskInEachBinomialTail() {
    ConfidenceInterval share = ConfidenceInterval.clopperPearson(3, 17, 0.01);
    assertThat(new BinomialDistribution(17, share.low()).cumulativeProbability(2))
        .isCloseTo(0.995, within(1e-9));
    assertThat(new BinomialDistribution(17, share.high()).cumulativeProbability(3))
        .isCloseTo(0.005, within(1e-9));
    assertThat(ConfidenceInterval.clopperPearson(0, 17, 0.01).low()).isZero();
    assertThat(ConfidenceInterval.clopperPearson(17, 17, 0.01).high()).isEqualTo(1);
  }

  @Test
  void studentsQuantileFollowsThePrintedTableAtEachRisk() {
    assertThat(ConfidenceInterval.studentT(9, 0.05)).isCloseTo(2.2622, within(1e-4));
    assertThat(ConfidenceInterval.studentT(9, 0.01)).isCloseTo(3.2498, within(1e-4));
  }
}
