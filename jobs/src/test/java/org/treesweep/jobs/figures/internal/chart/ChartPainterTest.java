package org.treesweep.jobs.figures.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treesweep.jobs.figures.Pictures;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.Marker;
import org.treesweep.jobs.figures.internal.svg.PageFormat;
import org.w3c.dom.Element;

class ChartPainterTest {
  private static final SeriesStyle RED =
      new SeriesStyle("#ff0000", Marker.SQUARE, false, SeriesStyle.Dash.SOLID);
  private static final Chart.Layout LOOK =
      new Chart.Layout(PageFormat.ofScreen(680), 320, Legend.Place.BELOW);

  private static Chart chart(Chart.Axis y, Series.Form form, double... values) {
    List<Dot> dots =
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    new Dot(
                        Coordinate.exactly(i),
                        new Coordinate(values[i], values[i] * 0.9, values[i] * 1.1)))
            .toList();
    return new Chart(
        "t",
        new Chart.Axis("x", List.of()),
        y,
        List.of(new Series("s", RED, form, dots)),
        List.of(),
        LOOK);
  }

  private static Chart.Axis log() {
    return new Chart.Axis("y", Chart.Spacing.LOG, List.of(), Double.NaN, Double.NaN);
  }

  private static double height(String svg, String text) {
    return Pictures.elements(svg, "text").stream()
        .filter(element -> element.getTextContent().equals(text))
        .mapToDouble(element -> Double.parseDouble(element.getAttribute("y")))
        .findFirst()
        .orElseThrow();
  }

  private static double[] heights(String path) {
    return Pattern.compile(" ([\\d.]+)")
        .matcher(path)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .toArray();
  }

  @Test
  void pointsLieLevelWithTheTicksOfTheirValues() {
    for (Chart.Axis axis : List.of(new Chart.Axis("y", List.of()), log())) {
      String svg = ChartPainter.svg(chart(axis, Series.Form.LINE, 100, 500, 200));
      double[] expected =
          Stream.of("100", "500", "200").mapToDouble(tick -> height(svg, tick) - 3.5).toArray();
      assertThat(heights(Pictures.paths(svg, "stroke-width", "1.3").get(0)))
          .containsExactly(expected, within(0.11));
    }
  }

  @Test
  void barsStartAtZero() {
    String svg =
        ChartPainter.svg(chart(new Chart.Axis("y", List.of()), Series.Form.BARS, 100, 101));
    double[] corners = heights(Pictures.paths(svg, "fill-opacity", "0.6").get(0));
    assertThat(corners[2]).isCloseTo(height(svg, "0") - 3.5, within(0.11));
  }

  @Test
  void pointThatLogAxisCannotShowIsOwnedUpTo() {
    assertThat(Pictures.texts(ChartPainter.svg(chart(log(), Series.Form.LINE, 0, 5, 50))))
        .contains("Points outside the axes are not drawn: 1.");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -3, 1e-12, 0.1 + 0.2, 7e15, 1e300})
  void anyValuesGiveDistinctTicksInOrder(double value) {
    for (Chart.Axis axis : List.of(new Chart.Axis("y", List.of()), log())) {
      for (double factor : new double[] {1, 1 + 1e-15, 1.001, 3, 1e6, -1}) {
        AxisScale scale = AxisScale.of(axis, new double[] {value, value * factor}, 11);
        assertThat(scale.ticks())
            .extracting(AxisScale.Tick::label)
            .isNotEmpty()
            .doesNotHaveDuplicates()
            .hasSizeLessThan(13);
        assertThat(
                scale.ticks().stream()
                    .map(tick -> scale.share(Double.parseDouble(tick.label())))
                    .toList())
            .isSorted()
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void usersTextStaysText() {
    String odd = "</text><i>&'\"";
    Chart.Axis x =
        new Chart.Axis(odd + 1, Chart.Spacing.LINEAR, List.of(odd + 2), Double.NaN, Double.NaN);
    Series series =
        new Series(
            odd + 3,
            RED,
            Series.Form.BARS,
            List.of(new Dot(Coordinate.exactly(0), Coordinate.exactly(1))));
    String svg =
        ChartPainter.svg(
            new Chart(
                odd + 4,
                x,
                new Chart.Axis(odd + 5, List.of()),
                List.of(series),
                List.of(odd + 6),
                LOOK));
    assertThat(Pictures.texts(svg)).contains(odd + 1, odd + 2, odd + 3, odd + 4, odd + 5, odd + 6);
    assertThat(Pictures.elements(svg, "*")).extracting(Element::getTagName).doesNotContain("i");
  }

  @Test
  void everyBandLiesBelowEveryCurve() {
    Chart one = chart(new Chart.Axis("y", List.of()), Series.Form.STEPS, 1, 2, 3);
    Series other =
        new Series(
            "b",
            new SeriesStyle("#0000ff", Marker.STAR, false, SeriesStyle.Dash.SOLID),
            Series.Form.STEPS,
            one.series().get(0).dots());
    String svg =
        ChartPainter.svg(
            new Chart("t", one.x(), one.y(), List.of(one.series().get(0), other), List.of(), LOOK));
    assertThat(Pictures.paths(svg, "fill-opacity", "0.1")).hasSize(2);
    assertThat(svg.lastIndexOf("fill-opacity")).isLessThan(svg.indexOf("stroke=\"#ff0000\""));
  }

  @ParameterizedTest
  @CsvSource({"ABOVE,0,-1", "BELOW,0,1", "RIGHT,1,0", "TOP_LEFT,0,0", "BOTTOM_RIGHT,0,0"})
  void legendStandsWhereItIsAsked(Legend.Place place, int across, int down) {
    Chart one = chart(new Chart.Axis("y", List.of()), Series.Form.LINE, 1, 2);
    Chart placed =
        new Chart(
            "t",
            one.x(),
            one.y(),
            one.series(),
            List.of(),
            new Chart.Layout(LOOK.page(), 320, place));
    ChartPainter.Plot plot = new ChartPainter(placed).plot();
    Element entry =
        Pictures.elements(ChartPainter.svg(placed), "text").stream()
            .filter(text -> text.getTextContent().equals("s"))
            .findFirst()
            .orElseThrow();
    double x =
        (Double.parseDouble(entry.getAttribute("x")) - plot.left()) / (plot.right() - plot.left());
    double y =
        (Double.parseDouble(entry.getAttribute("y")) - plot.top()) / (plot.bottom() - plot.top());
    assertThat(List.of((int) Math.floor(x), (int) Math.floor(y))).containsExactly(across, down);
    if (across == 0 && down == 0) {
      assertThat(List.of(x < 0.5, y < 0.5)).containsOnly(place == Legend.Place.TOP_LEFT);
    }
  }
}
