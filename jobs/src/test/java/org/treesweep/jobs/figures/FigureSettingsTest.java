package org.treesweep.jobs.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treesweep.jobs.plan.Experiment;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.plan.Plan;
import org.treesweep.jobs.queries.internal.Cell;
import org.treesweep.jobs.report.Report;
import org.treesweep.jobs.results.CurvePoint;
import org.treesweep.jobs.results.Summary;
import org.treesweep.settings.BadInputException;

class FigureSettingsTest {
  private static final String EXPERIMENT =
      """
      experiments.e {
        study = centers, members = [5, 10], sources = 2, algorithms = [rsst, hc-m]
        topology { generator = waxman, nodes = 20, degree = 3 }
        figures.f { %s }
      }
      """;

  private static Plan plan(String text, String... assignments) {
    Config written =
        ConfigFactory.parseString(
            text, ConfigParseOptions.defaults().setOriginDescription("my.conf"));
    return Plan.of(new Overrides(List.of(), List.of(assignments)).applyTo(written));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          metrc = cost                                   | metrc         | Did you mean 'metric'?
          metric = cots                                  | metric        | Did you mean 'cost'?
          title = t                                      | metric        | missing
          kind = histgram, metric = cost                 | kind          | histogram
          metric = cost, x = member                      | x             | Did you mean 'members'?
          metric = cost, where.member = 5                | where.member  | Did you mean 'members'?
          metric = cost, where.members = 7               | where.members | Accepted: 5, 10
          metric = cost, algorithms = [hcm]              | algorithms    | Did you mean 'hc-m'?
          metric = cost, relative-to = rst               | relative-to   | Did you mean 'rsst'?
          metric = cost, relative-to = rsst, statistic = max | statistic | remove one
          metric = cost, log-y = true, y-min = 0         | y-min         | above 0
          metric = cost, x-min = 2, x-max = 1            | x-max         | not above
          metric = cost, title = [a]                     | title         | found a list
          kind = bars, metric = cost, y-min = 1          | y-min         | bars start at 0
          kind = bars, metric = cost, fit = saturation   | fit           | unknown key
          kind = scatter, x = cost, y = max_dely         | y             | Did you mean 'max_delay'?
          kind = cdf, table = topologies, metric = link  | metric        | Did you mean 'links'?
          kind = histogram, metric = cost, bins = 5, bin-width = 1 | bin-width | not both
          kind = trees                                   | kind          | write = [nodes, links, trees]
          query = "SELECT 1 AS x, 2 AS y"                | x-label       | name the axis
          metric = cost, width = 85                      | width         | with its unit, such as 85mm
          metric = cost, width = 20mm                    | width         | at least 39mm
          metric = cost, font-size = 30                  | font-size     | leave no room
          metric = cost, font = "a'><b"                  | font          | name of one family
          metric = cost, pdf-font = "my.ttf"             | pdf-font      | absolute path
          metric = cost, pdf-font = "/no/such.ttf"       | pdf-font      | no such file
          metric = cost, legend = left                   | legend        | top-left
          metric = cost, colours.rsst = red              | colours.rsst  | "#0072b2"
          metric = cost, palette = viridis               | palette       | give grey, or a list
          metric = cost, markers.rsst = dot              | markers.rsst  | circle, square
          metric = cost, colors.rsst = "#000"            | colors        | Did you mean 'colours'?
          kind = differences, legend = none              | legend        | unknown key
          kind = table, query = "SELEC 1"                | query         | the query is wrong
          """)
  void mistakeIsRefusedWithItsPlaceAndCure(String settings, String key, String cure) {
    assertThatThrownBy(() -> Report.check(plan(EXPERIMENT.formatted(settings))))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("my.conf, line 4: experiments.e.figures.f." + key + ": ")
        .hasMessageContaining(cure);
  }

  @Test
  void nameThatIsNoFileNameIsRefused() {
    assertThatThrownBy(
            () ->
                Report.check(
                    plan(
                        EXPERIMENT
                            .formatted("metric = cost")
                            .replace("figures.f", "figures.\"../f\""))))
        .hasMessageContaining("also a file's");
  }

  @Test
  void axisThatTheCommandLineTookAwayDoesNotStopTheRun() {
    assertThatCode(
            () ->
                Report.check(plan(EXPERIMENT.formatted("metric = cost, x = members"), "members=5")))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> Report.check(plan(EXPERIMENT.formatted("metric = cots"), "members=5")))
        .hasMessageContaining("cots");
    assertThatThrownBy(
            () -> Report.check(plan(EXPERIMENT.formatted("metric = cost, x = member"), "trials=5")))
        .hasMessageContaining("not an axis");
  }

  @Test
  void settingsWithoutFiguresGetOneForEachExperiment() {
    assertThat(Figure.of(plan(EXPERIMENT.replace("figures.f { %s }", ""))))
        .singleElement()
        .satisfies(
            figure -> {
              assertThat(figure.name()).isEqualTo("e");
              assertThat(figure.block().text("metric")).isEqualTo("cost_ratio");
            });
  }

  @Test
  void axisPairedWithTheHorizontalOneMakesNoSeries() {
    Experiment paired =
        plan(EXPERIMENT.formatted("metric = cost"), "sources=[1,2]", "paired=[members,sources]")
            .experiment("e");
    List<Cell> cells =
        paired.points().stream()
            .map(
                point ->
                    new Cell("e", point.id(), "rsst", point.axes()).with(Cell.ALGORITHM, "rsst"))
            .toList();
    SeriesGrouping grouping = new SeriesGrouping(paired, cells, "members");
    assertThat(grouping.series()).containsOnlyKeys("rsst");
    assertThat(grouping.notes()).containsExactly("Along with members, sources is 1, 2.");
  }

  @Test
  void unprovenOptimaAreOwnedUpTo() {
    Summary share = Summary.of(new double[] {0, 1}, new long[] {1, 3});
    List<CurvePoint> curves =
        Stream.of("optimal", "optimality_ratio", "cost")
            .map(metric -> new CurvePoint("e", "sph", Map.of(), metric, share, "trial", "p", "sph"))
            .toList();
    assertThat(Caveats.of(curves, "optimality_ratio"))
        .singleElement()
        .asString()
        .contains("25%", "lack a proof", "left out");
    assertThat(Caveats.of(curves, "cost")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "widht = 3in | widht",
        "width = 3 | width",
        "y-max = high | y-max",
        "figures.f.metric = cost | figures.f.metric",
        "figures.f.dashes.rsst = dots | figures.f.dashes.rsst"
      })
  void mistakeInTheStyleOfAllIsRefusedWhereItStands(String settings, String key) {
    assertThatThrownBy(
            () -> Report.check(plan(EXPERIMENT.formatted("metric = cost") + "style." + settings)))
        .hasMessageStartingWith("my.conf, line 6: style." + key + ": ");
  }

  @Test
  void figuresOwnKeysLieOverThoseOfAllAndUnderThoseGivenByItsName() {
    String style =
        "style { y-max = 1, y-min = 0, x-min = 1, x-max = 1000, labels { a = A, b = B },"
            + " figures.f.y-max = 3 }";
    Figure figure =
        Figure.of(
                plan(
                    EXPERIMENT.formatted(
                            "metric = cost, y-max = 2, x-max = 20, x-min = null, labels.b = C")
                        + style))
            .get(0);
    assertThat(
            Stream.of("y-max", "y-min", "x-max", "x-min")
                .map(key -> figure.block().findText(key).orElse("")))
        .containsExactly("3", "0", "20", "");
    assertThat(figure.style().page().label("a:k=2, b")).isEqualTo("A:k=2, C");
  }
}
