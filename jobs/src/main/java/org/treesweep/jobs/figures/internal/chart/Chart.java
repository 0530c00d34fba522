package org.treesweep.jobs.figures.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.figures.internal.svg.Legend;
import org.treesweep.jobs.figures.internal.svg.PageFormat;

/** Everything that a chart shows. */
public record Chart(
    String title, Axis x, Axis y, List<Series> series, List<String> notes, Layout look) {
  /**
   * How a chart lies on its page.
   *
   * @param plotHeight that of the rectangle with the data, in the page's units
   */
  public record Layout(PageFormat page, double plotHeight, Legend.Place legend) {}

  /**
   * An axis of the chart.
   *
   * @param categories the names of the positions 0, 1, and so on; empty for an axis of numbers
   * @param from the lower end if the user has fixed it, and else NaN
   * @param to the upper end, likewise
   */
  public record Axis(
      String label, Spacing spacing, List<String> categories, double from, double to) {
    /** An axis with these categories, or one of numbers with free ends if there are none. */
    public Axis(String label, List<String> categories) {
      this(label, Spacing.LINEAR, categories, Double.NaN, Double.NaN);
    }

    Map<String, @Nullable Object> layout() {
      Map<String, @Nullable Object> layout = new TreeMap<>(Map.of("label", label));
      layout.put("log", spacing == Spacing.LOG);
      layout.put("categories", categories);
      layout.put("min", Double.isNaN(from) ? null : from);
      layout.put("max", Double.isNaN(to) ? null : to);
      return layout;
    }

    /** Whether a value has a place on this axis. */
    public boolean shows(double value) {
      return Double.isFinite(value)
          && (spacing == Spacing.LINEAR || value > 0)
          && (Double.isNaN(from) || value >= from)
          && (Double.isNaN(to) || value <= to);
    }
  }

  /** How numbers are spread along an axis. */
  public enum Spacing {
    LINEAR,
    LOG;

    /** The value in the units in which the axis is evenly spaced. */
    public double warp(double value) {
      return this == LOG ? Math.log10(value) : value;
    }
  }

  boolean shows(Dot dot) {
    return x.shows(dot.x().value()) && y.shows(dot.y().value());
  }

  /** The notes, and one more if the axes hide some points. */
  public List<String> allNotes() {
    long hidden =
        measured().flatMap(each -> each.dots().stream()).filter(dot -> !shows(dot)).count();
    List<String> all = new ArrayList<>(notes);
    if (hidden > 0) {
      all.add("Points outside the axes are not drawn: " + hidden + ".");
    }
    return all;
  }

  /**
   * The axes and the look of the series as plain values, for drawing the chart with another tool.
   */
  public Map<String, Object> layout() {
    List<?> looks = measured().map(Series::layout).toList();
    return new TreeMap<>(Map.of("x", x.layout(), "y", y.layout(), "series", looks));
  }

  /**
   * The names of the first two series that a reader could not tell apart in grey, if there are any.
   */
  public List<String> lookAlikes() {
    List<Series> all = measured().filter(each -> !isNamedByAxis(each)).toList();
    for (int i = 0; i < all.size(); i++) {
      for (Series earlier : all.subList(0, i)) {
        if (earlier.looksLike(all.get(i))) {
          return List.of(earlier.name(), all.get(i).name());
        }
      }
    }
    return List.of();
  }

  /** Whether the series stands in the category of its own name, and so needs no legend. */
  boolean isNamedByAxis(Series one) {
    List<String> categories = x.categories();
    return !categories.isEmpty()
        && one.dots().stream()
            .allMatch(dot -> categories.get((int) dot.x().value()).equals(one.name()));
  }

  /** Whether several series share a category, and so must stand side by side in it. */
  boolean sharesCategories() {
    return !x.categories().isEmpty() && !series.stream().allMatch(this::isNamedByAxis);
  }

  Stream<Series> measured() {
    return series.stream().filter(each -> each.form() != Series.Form.MODEL);
  }
}
