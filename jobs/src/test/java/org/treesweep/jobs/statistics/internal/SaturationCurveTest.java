package org.treesweep.jobs.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaturationCurveTest {
  private static final double[] X = {10, 20, 40, 60, 80};

  private static Optional<SaturationCurve> fit(DoubleUnaryOperator curve) {
    return SaturationCurve.fit(X, Arrays.stream(X).map(curve).toArray());
  }

  @ParameterizedTest
  @CsvSource({"900, 400, 25", "2, -7, 8", "0.5, 0.1, 300", "5, 900, 1.5", "3, 2, 5000"})
  void findsPlantedCurve(double h, double a, double b) {
    SaturationCurve fit = fit(x -> h - a * Math.exp(-x / b)).orElseThrow();
    assertThat(fit.h()).isCloseTo(h, withinPercentage(1e-3));
    assertThat(fit.a()).isCloseTo(a, withinPercentage(1e-3));
    assertThat(fit.b()).isCloseTo(b, withinPercentage(1e-3));
  }

  @Test
  void noNearbyCurveFitsNoisyPointsBetter() {
    DoubleUnaryOperator noisy = x -> 50 - 30 * Math.exp(-x / 20) + Math.sin(x);
    SaturationCurve fit = fit(noisy).orElseThrow();
    for (int move = 0; move < 27; move++) {
      int[] steps = {move % 3 - 1, move / 3 % 3 - 1, move / 9 - 1};
      SaturationCurve near =
          new SaturationCurve(
              fit.h() + steps[0] * 0.01, fit.a() + steps[1] * 0.01, fit.b() + steps[2] * 0.01, 0);
      double squares =
          Arrays.stream(X).map(x -> Math.pow(noisy.applyAsDouble(x) - near.at(x), 2)).sum();
      double rms = Math.sqrt(squares / X.length);
      assertThat(rms).isGreaterThanOrEqualTo(fit.rms() - 1e-12);
      if (Arrays.equals(steps, new int[3])) {
        assertThat(fit.rms()).isCloseTo(rms, within(1e-12));
      }
    }
  }

  @Test
  void pointsThatDoNotLevelOffHaveNoFit() {
    assertThat(fit(x -> 3 * x)).isEmpty();
    assertThat(fit(x -> x * x)).isEmpty();
    assertThat(fit(x -> 4)).isEmpty();
    assertThat(fit(x -> x == 10 ? 0 : 1)).isEmpty();
    assertThat(SaturationCurve.fit(new double[] {10, 20}, new double[] {3, 4})).isEmpty();
  }

  @Test
  void threePointsAreEnoughHoweverCloseTheyLie() {
    double[] x = {1.00, 1.01, 1.02};
    SaturationCurve fit = SaturationCurve.fit(x, new double[] {0, 4, 6}).orElseThrow();
    // Each step halves the distance to 8.
    assertThat(fit.h()).isCloseTo(8, within(1e-6));
    assertThat(fit.b()).isCloseTo(0.01 / Math.log(2), within(1e-8));
  }

  @Test
  void curveWhoseFactorOverflowsIsNoFit() {
    double[] far = {1e6, 1e6 + 1, 1e6 + 2};
    assertThat(SaturationCurve.fit(far, new double[] {0, 4, 6})).isEmpty();
  }
}
