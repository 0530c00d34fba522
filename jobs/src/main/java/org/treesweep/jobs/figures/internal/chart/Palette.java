package org.treesweep.jobs.figures.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.treesweep.jobs.figures.internal.svg.Marker;

/**
 * Gives each subject of a report one colour, marker and dash. A subject is an algorithm, or the
 * name of a series that is of none. There may be more subjects than colours, so each is dealt what
 * those that share a chart with it have least, as in the greedy colouring of a graph.
 */
public final class Palette {
  /**
   * Six colours of Okabe and Ito, and six more that were chosen to lie far from them and from each
   * other under every kind of colour blindness. All are dark enough for a thin line on white.
   */
  public static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#000000", "#009e73", "#aa1100", "#56b4e9", "#3322aa", "#d55e00",
          "#884455", "#aa88aa", "#552222", "#443355");

  public static final List<String> GREYS = List.of("#000000", "#888888", "#505050");

  private static final List<SeriesStyle.Dash> DASHES = List.of(SeriesStyle.Dash.values());
  private static final List<Symbol> SYMBOLS =
      Stream.of(false, true)
          .flatMap(
              isHollow -> Stream.of(Marker.values()).map(marker -> new Symbol(marker, isHollow)))
          .toList();

  private final List<String> algorithms;
  private final ChosenStyles shared;

  /** The subjects in the order of dealing, each with those that share a chart with it. */
  private final Map<String, Set<String>> neighbours = new LinkedHashMap<>();

  private final Map<String, Symbol> symbols = new HashMap<>();
  private final Map<String, SeriesStyle.Dash> dashes;
  private final Map<List<String>, Map<String, String>> coloursByPalette = new HashMap<>();

  private record Symbol(Marker marker, boolean isHollow) {}

  /**
   * The palette of a report.
   *
   * @param algorithms their labels, in the order of the settings
   * @param charts the names of each chart's series
   * @param shared what is chosen for all charts, which other subjects keep clear of
   */
  public Palette(List<String> algorithms, List<List<String>> charts, ChosenStyles shared) {
    this.algorithms = algorithms;
    this.shared = shared;
    List<List<String>> groups = new ArrayList<>();
    charts.forEach(names -> groups.add(names.stream().map(this::subject).distinct().toList()));
    List<String> uses = groups.stream().flatMap(List::stream).toList();
    if (uses.stream().distinct().count() > COLOURS.size()) {
      // The fullest charts have the least choice, and so come first. In them, the subjects that are
      // seen most often get the clearest styles.
      groups.sort(Comparator.comparingInt(group -> -group.size()));
      groups.replaceAll(
          group ->
              group.stream()
                  .sorted(Comparator.comparingInt(subject -> -Collections.frequency(uses, subject)))
                  .toList());
    }
    for (List<String> group : groups) {
      group.forEach(
          subject -> neighbours.computeIfAbsent(subject, unused -> new HashSet<>()).addAll(group));
    }
    shared.markers().forEach((name, marker) -> symbols.put(name, new Symbol(marker, false)));
    dashes = new HashMap<>(shared.dashes());
    for (String subject : neighbours.keySet()) {
      // A marker that many have comes last, so that each who has it can get a colour of its own.
      List<Symbol> choices = new ArrayList<>(SYMBOLS);
      choices.sort(
          Comparator.comparing(
              symbol -> Collections.frequency(symbols.values(), symbol) >= COLOURS.size() * 2 / 3));
      symbols.putIfAbsent(subject, rarest(choices, beside(subject, symbols)));
      dashes.putIfAbsent(subject, rarest(DASHES, beside(subject, dashes)));
    }
  }

  /**
   * A style for each series of one of the charts. A subject's first series has its style. Further
   * ones keep the colour, and take a marker and a dash that the chart has least.
   */
  public List<SeriesStyle> styles(List<String> names, ChosenStyles chosen) {
    Map<String, String> colours = coloursByPalette.computeIfAbsent(chosen.palette(), this::colours);
    Map<String, SeriesStyle> firsts = new HashMap<>();
    List<Symbol> usedSymbols = new ArrayList<>();
    List<SeriesStyle.Dash> usedDashes = new ArrayList<>();
    for (String subject : names.stream().map(this::subject).distinct().toList()) {
      Symbol symbol = Objects.requireNonNull(symbols.get(subject));
      SeriesStyle dealt =
          new SeriesStyle(
              Objects.requireNonNull(colours.get(subject)),
              symbol.marker(),
              symbol.isHollow(),
              Objects.requireNonNull(dashes.get(subject)));
      SeriesStyle style = chosen.applyTo(dealt, subject);
      firsts.put(subject, style);
      usedSymbols.add(new Symbol(style.marker(), style.isHollow()));
      usedDashes.add(style.dash());
    }
    Set<String> seen = new HashSet<>();
    List<SeriesStyle> styles = new ArrayList<>();
    for (String name : names) {
      String subject = subject(name);
      SeriesStyle style = Objects.requireNonNull(firsts.get(subject));
      // A series that bears the subject's bare name is its first, wherever it stands.
      if (!name.equals(subject) && (names.contains(subject) || !seen.add(subject))) {
        Symbol twin = new Symbol(style.marker(), !style.isHollow());
        Symbol symbol =
            rarest(Stream.concat(Stream.of(twin), SYMBOLS.stream()).toList(), usedSymbols);
        style =
            new SeriesStyle(
                style.colour(), symbol.marker(), symbol.isHollow(), rarest(DASHES, usedDashes));
        usedSymbols.add(symbol);
        usedDashes.add(style.dash());
      }
      styles.add(chosen.applyTo(style, name));
    }
    return styles;
  }

  /**
   * The longest algorithm's label that starts a name such as {@code sopt, nodes 50}, or else the
   * name.
   */
  public String subject(String series) {
    return algorithms.stream()
        .filter(
            label ->
                series.startsWith(label)
                    && (series.length() == label.length()
                        || ":, (".indexOf(series.charAt(label.length())) >= 0))
        .max(Comparator.comparingInt(String::length))
        .orElse(series);
  }

  /**
   * Deals colours. A subject gets one that its neighbours lack, and that nobody has, or if there
   * are too few for that, nobody with its marker. Of those it gets one that is far from its
   * neighbours', and then one that is rare.
   */
  private Map<String, String> colours(List<String> palette) {
    Map<String, String> colours = new HashMap<>(shared.colours());
    // A series without a name stands alone, and is the same thing in no two charts.
    colours.putIfAbsent("", palette.get(0));
    List<String> used = new ArrayList<>(shared.colours().values());
    boolean hasEnough = neighbours.size() <= palette.size();
    for (String subject : neighbours.keySet()) {
      if (!colours.containsKey(subject)) {
        List<String> near = beside(subject, colours);
        List<String> withSameSymbol =
            colours.keySet().stream()
                .filter(other -> Objects.equals(symbols.get(other), symbols.get(subject)))
                .map(colours::get)
                .toList();
        String best =
            Collections.min(
                palette,
                Comparator.<String>comparingInt(colour -> Collections.frequency(near, colour))
                    .thenComparing(colour -> (hasEnough ? used : withSameSymbol).contains(colour))
                    .thenComparingDouble(
                        colour -> near.stream().mapToDouble(other -> likeness(colour, other)).sum())
                    .thenComparingInt(colour -> Collections.frequency(used, colour)));
        colours.put(subject, best);
        used.add(best);
      }
    }
    return colours;
  }

  /**
   * A rough measure of how alike two colours are in lightness and from yellow to blue, which is
   * what remains to a reader who confuses red and green. It is 0 for any two that are far apart.
   */
  private static double likeness(String one, String other) {
    double[] gap = new double[3];
    Arrays.setAll(
        gap,
        i ->
            Integer.parseInt(one, 1 + 2 * i, 3 + 2 * i, 16)
                - Integer.parseInt(other, 1 + 2 * i, 3 + 2 * i, 16));
    double lightness = 0.3 * gap[0] + 0.6 * gap[1] + 0.1 * gap[2];
    return Math.pow(Math.max(0, 100 - Math.hypot(lightness, (lightness - gap[2]) / 2)), 2);
  }

  /** What has been dealt to the subjects that share a chart with this one. */
  private <T> List<T> beside(String subject, Map<String, T> dealt) {
    return neighbours.getOrDefault(subject, Set.of()).stream()
        .flatMap(other -> Stream.ofNullable(dealt.get(other)))
        .toList();
  }

  /** The first of the choices that are used least. */
  private static <T> T rarest(List<T> choices, List<T> used) {
    return Collections.min(
        choices, Comparator.comparingInt(choice -> Collections.frequency(used, choice)));
  }
}
