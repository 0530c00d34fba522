package org.treesweep.jobs.figures.internal.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.treesweep.jobs.figures.internal.svg.Marker;

/**
 * Gives each algorithm its colour and marker, by its place in its family. They are therefore the
 * same in every figure and every run.
 */
public final class Palette {
  /** Paul Tol's "muted" scheme, which is made for colour-blind readers, and black. */
  static final List<String> COLOURS =
      List.of(
          "#332288", "#cc6677", "#117733", "#999933", "#882255", "#44aa99", "#000000", "#88ccee",
          "#aa4499", "#ddcc77");

  /** Stops of viridis, whose lightness rises evenly. No algorithm has one of these. */
  private static final List<String> RAMP =
      List.of("#440154", "#46327e", "#365c8d", "#277f8e", "#1fa187", "#4ac16d", "#a0da39");

  private static final List<Marker> MARKERS = List.of(Marker.values());

  private final Map<String, Integer> algorithms = new HashMap<>();

  /**
   * A palette for the names of some families' algorithms. A name that two families share looks the
   * same in both.
   */
  public Palette(List<List<String>> families) {
    families.forEach(family -> algorithms.putAll(places(family, IntStream::of)));
  }

  /**
   * A style for each series of a figure, given what each is of: an algorithm, or any other name.
   * Series of one colour differ in their dashes. If a figure has three or more and no other
   * algorithm, colour is free to show their order.
   */
  public List<SeriesStyle> styles(List<String> subjects) {
    boolean isRamp = subjects.size() > 2 && subjects.stream().distinct().count() == 1;
    Map<String, Integer> places =
        places(subjects, place -> IntStream.of(place, place % COLOURS.size()));
    Map<Integer, Integer> seen = new HashMap<>();
    List<SeriesStyle> styles = new ArrayList<>();
    for (String subject : subjects) {
      int place = Objects.requireNonNull(places.get(subject));
      int variant = seen.merge(place, 1, Integer::sum) - 1;
      String colour =
          isRamp
              ? RAMP.get(Math.round((RAMP.size() - 1f) * variant / (subjects.size() - 1)))
              : COLOURS.get(place % COLOURS.size());
      int pattern =
          isRamp
              ? variant
              : (int) styles.stream().filter(style -> style.colour().equals(colour)).count();
      styles.add(new SeriesStyle(colour, MARKERS.get(place % MARKERS.size()), pattern, variant));
    }
    return styles;
  }

  /** The algorithm whose name starts a text such as {@code sopt:omega=0.7}, or else the text. */
  public String subject(String series) {
    String first = series.split("[:, (]", -1)[0];
    return algorithms.containsKey(first) ? first : series;
  }

  /**
   * Numbers the names. A known algorithm keeps its number, and blocks some numbers for the other
   * names, which take the lowest that are free.
   */
  private Map<String, Integer> places(List<String> names, IntFunction<IntStream> blocked) {
    Map<String, Integer> places = new HashMap<>(algorithms);
    places.keySet().retainAll(names);
    BitSet used = new BitSet();
    places.values().forEach(place -> blocked.apply(place).forEach(used::set));
    for (String name : names) {
      used.set(places.computeIfAbsent(name, unused -> used.nextClearBit(0)));
    }
    return places;
  }
}
