package org.treesweep.jobs.claims;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.statistics.internal.Relation;
import scala.Tuple2;

class EvidenceTest {
  @Test
  void trialThatLacksOneOfTheAveragedValuesIsLeftOutAndCounted() {
    List<Tuple2<String, double[]>> parts =
        List.of(
            new Tuple2<>("large", new double[] {0, 0, 1, 0, 0, 9}),
            new Tuple2<>("small", new double[] {0, 0, 1}));
    Evidence evidence = Evidence.of(Relation.ALONE, Evidence.Gaps.DROP, parts);
    assertThat(evidence.dropped()).isEqualTo(1);
    assertThat(evidence.sample().rounded()).isEqualTo(5);
    assertThat(Evidence.of(Relation.ALONE, Evidence.Gaps.KEEP, parts).sample().rounded())
        .isEqualTo(3);
  }

  @Test
  void valueOfAnAxisSelectsNoPointThatLacksTheAxis() {
    Plan plan =
        Plan.of(
            ConfigFactory.parseString(
                """
                experiments.e { study = centers, members = 5, sources = 2, algorithms = [rsst]
                  topology = [{ name = small, generator = waxman, nodes = [20, 30], degree = 3 }, { name = big, generator = waxman, nodes = 60, degree = 3 }]
                  claims.c { claim = c, metric = cost, at.nodes = 20, below = 9, tolerance = 0, reason = r } }\
                """));
    assertThat(new Cases(List.of()).of((Measure.OfRows) Claim.all(plan).get(0).measure()))
        .singleElement()
        .satisfies(only -> assertThat(only.label()).contains("small"));
  }
}
