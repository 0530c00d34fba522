package org.treesweep.jobs.figures.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaletteTest {
  private final Palette palette =
      new Palette(
          List.of(IntStream.range(0, 40).mapToObj(i -> "a" + i).toList(), List.of("b0", "a0")));

  @Test
  void algorithmLooksTheSameWhateverItIsDrawnWith() {
    assertThat(palette.styles(List.of("a7", "other", "a2")).get(2))
        .isEqualTo(palette.styles(List.of("a2")).get(0));
    assertThat(palette.subject("a2:omega=0.7, nodes 50")).isEqualTo("a2");
  }

  @Test
  void familyKeepsOffTheLookOfAnAlgorithmThatItShares() {
    assertThat(palette.styles(List.of("b0", "a0")))
        .extracting(SeriesStyle::colour)
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void noTwoSeriesLookAlike() {
    List<String> subjects = new ArrayList<>(List.of("x", "a3", "a3", "y"));
    IntStream.range(0, 40).forEach(i -> subjects.add("a" + i));
    assertThat(palette.styles(subjects))
        .extracting(
            SeriesStyle::colour, SeriesStyle::marker, SeriesStyle::dashes, SeriesStyle::isHollow)
        .hasSize(44)
        .doesNotHaveDuplicates();
  }

  @Test
  void otherSeriesKeepOffTheColoursOfTheFiguresAlgorithms() {
    assertThat(palette.styles(List.of("x", "a0", "a11", "y")))
        .extracting(SeriesStyle::colour)
        .hasSize(4)
        .doesNotHaveDuplicates();
  }
}
