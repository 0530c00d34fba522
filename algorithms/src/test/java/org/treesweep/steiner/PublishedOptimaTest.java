package org.treesweep.steiner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.SampleGraphs;
import org.treesweep.tree.Algorithm;
import org.treesweep.tree.Outcome;

class PublishedOptimaTest {
  @ParameterizedTest
  @ValueSource(strings = {"steinlib-B", "steinlib-C", "steinlib-LIN", "steinlib-X"})
  void exactProvesThePublishedOptimumAndBestFindsIt(String family) throws IOException {
    for (Published published : problemsOf(family)) {
      Published.Problem problem = published.read();
      assertThat(problem.solve(Algorithm.create(SteinerAlgorithm.class, "exact")).bound())
          .as(published.toString())
          .contains(new Outcome.Bound(published.upper(), true));
      assertThat(problem.solve(Algorithm.create(SteinerAlgorithm.class, "best")).tree().cost())
          .as(published.toString())
          .isEqualTo(published.upper());
    }
  }

  @Test
  void aSmallBudgetOnHardFilesBracketsTheOptimumAndRepeatsItself() throws IOException {
    SteinerAlgorithm exact = Algorithm.create(SteinerAlgorithm.class, "exact:budget=2");
    for (Published published : problemsOf("steinlib-PUC")) {
      Published.Problem problem = published.read();
      Solution solution = problem.solve(exact);
      SteinerBattery.assertValid(problem.topology(), problem.terminals(), solution.tree());
      assertThat(published.contradicts(solution)).as(published.toString()).isFalse();
      assertThat(problem.solve(exact).tree().links()).isEqualTo(solution.tree().links());
    }
  }

  private static List<Published> problemsOf(String family) throws IOException {
    List<Published> problems = Published.in(SampleGraphs.data(family));
    assertThat(problems).isNotEmpty();
    return problems;
  }
}
