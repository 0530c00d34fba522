package org.treesweep.jobs.figures.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.treesweep.jobs.cli.Cli;
import org.treesweep.jobs.figures.internal.svg.Marker;

class PaletteTest {
  /**
   * Normal sight, and the three dichromacies as Machado, Oliveira and Fernandes model them (2009).
   */
  private static final double[][] SIGHTS = {
    {1, 0, 0, 0, 1, 0, 0, 0, 1},
    {0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
    {0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881},
    {1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900}
  };

  /** From linear sRGB to XYZ, over the white point. */
  private static final double[] XYZ = {
    0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0178, 0.1095, 0.8727
  };

  private static double[] times(double[] matrix, double[] v) {
    return IntStream.of(0, 3, 6)
        .mapToDouble(
            i ->
                Math.max(
                    0, Math.min(1, matrix[i] * v[0] + matrix[i + 1] * v[1] + matrix[i + 2] * v[2])))
        .toArray();
  }

  private static double[] lab(String colour, double[] sight) {
    double[] linear =
        IntStream.of(1, 3, 5)
            .mapToDouble(i -> Integer.parseInt(colour, i, i + 2, 16) / 255.0)
            .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
            .toArray();
    double[] f =
        Arrays.stream(times(XYZ, times(sight, linear)))
            .map(t -> t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116.0)
            .toArray();
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  /** The least distance in CIELAB under any sight. About 2 can just be seen. */
  private static double distance(String one, String other) {
    return Stream.of(SIGHTS)
        .mapToDouble(sight -> MathArrays.distance(lab(one, sight), lab(other, sight)))
        .min()
        .orElseThrow();
  }

  /** Holds each chart's series apart, and returns each subject's style, which must be one. */
  private static Map<String, SeriesStyle> check(
      List<String> algorithms, List<List<String>> charts) {
    Palette palette = new Palette(algorithms, charts, ChosenStyles.NONE);
    Map<String, SeriesStyle> known = new HashMap<>();
    for (List<String> names : charts) {
      List<SeriesStyle> styles = palette.styles(names, ChosenStyles.NONE);
      assertThat(styles)
          .as("in grey: %s", names)
          .extracting(SeriesStyle::marker, SeriesStyle::isHollow)
          .doesNotHaveDuplicates();
      Map<String, SeriesStyle> firsts = new HashMap<>();
      for (int i = 0; i < names.size(); i++) {
        SeriesStyle style = styles.get(i);
        SeriesStyle first = firsts.computeIfAbsent(palette.subject(names.get(i)), unused -> style);
        assertThat(style.colour()).isEqualTo(first.colour());
      }
      firsts.forEach(
          (subject, style) ->
              assertThat(known.computeIfAbsent(subject, unused -> style))
                  .as(subject)
                  .isEqualTo(style));
      assertThat(firsts.values())
          .as("%s", names)
          .extracting(SeriesStyle::colour)
          .doesNotHaveDuplicates();
    }
    return known;
  }

  @Test
  void coloursStayApartForColourBlindReadersAndShowOnWhite() {
    assertThat(distance("#d62728", "#2ca02c"))
        .as("a red and a green that are confused")
        .isLessThan(10);
    for (String one : Palette.COLOURS) {
      assertThat(lab(one, SIGHTS[0])[0]).isLessThan(72);
      Palette.COLOURS.stream()
          .filter(other -> !other.equals(one))
          .forEach(
              other ->
                  assertThat(distance(one, other)).as("%s and %s", one, other).isGreaterThan(10));
    }
  }

  @Test
  void papersAlgorithmsLookTheSameInEveryChartAndApartInEach() throws IOException {
    List<List<String>> charts = new ArrayList<>();
    for (JsonNode figure :
        new ObjectMapper()
            .readTree(Cli.HOME.resolve("notebooks-export/papers/figures/figures.json").toFile())) {
      charts.add(figure.path("series").findValuesAsText("name"));
    }
    List<String> algorithms =
        charts.stream()
            .flatMap(List::stream)
            .map(name -> name.split(",", -1)[0])
            .distinct()
            .toList();
    Map<String, SeriesStyle> styles = check(algorithms, charts);
    assertThat(styles).hasSizeGreaterThan(50);
    styles.remove("");
    assertThat(styles.values())
        .extracting(SeriesStyle::colour, SeriesStyle::marker, SeriesStyle::isHollow)
        .doesNotHaveDuplicates();
    assertThat(Stream.of("ocbt", "hc-m", "sph").map(styles::get))
        .extracting(SeriesStyle::colour)
        .doesNotHaveDuplicates();
  }

  @Test
  void reportOfTwelveAlgorithmsGivesEachItsOwnColour() {
    Random random = new Random(1);
    List<String> algorithms = IntStream.range(0, 12).mapToObj(i -> "a" + i).toList();
    for (int report = 0; report < 20; report++) {
      List<List<String>> charts = new ArrayList<>();
      for (int chart = 0; chart < 6; chart++) {
        charts.add(
            random
                .ints(1 + random.nextInt(20), 0, 36)
                .distinct()
                .mapToObj(i -> "a" + i / 3 + ", nodes " + i % 3)
                .toList());
      }
      assertThat(check(algorithms, charts).values())
          .extracting(SeriesStyle::colour)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void subjectIsTheLongestLabelThatStartsTheName() {
    Palette palette = new Palette(List.of("sph", "sph:k=2"), List.of(), ChosenStyles.NONE);
    assertThat(
            Stream.of("sph, nodes 5", "sph:k=2, nodes 5", "sph:k=25", "sph-z")
                .map(palette::subject))
        .containsExactly("sph", "sph:k=2", "sph", "sph-z");
  }

  @Test
  void othersKeepClearOfWhatTheSettingsChose() {
    ChosenStyles chosen =
        new ChosenStyles(
            Palette.COLOURS,
            Map.of("b", Palette.COLOURS.get(0)),
            Map.of("b", Marker.CIRCLE),
            Map.of("b", SeriesStyle.Dash.SOLID));
    List<String> names = List.of("a", "b");
    List<SeriesStyle> styles = new Palette(names, List.of(names), chosen).styles(names, chosen);
    assertThat(styles.get(1))
        .isEqualTo(
            new SeriesStyle(Palette.COLOURS.get(0), Marker.CIRCLE, false, SeriesStyle.Dash.SOLID));
    assertThat(styles.get(0).colour()).isNotEqualTo(Palette.COLOURS.get(0));
    assertThat(styles.get(0).marker()).isNotEqualTo(Marker.CIRCLE);
    assertThat(styles.get(0).dash()).isNotEqualTo(SeriesStyle.Dash.SOLID);
  }
}
