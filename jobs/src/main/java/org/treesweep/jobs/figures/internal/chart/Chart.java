package org.treesweep.jobs.figures.internal.chart;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that a chart shows. */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<String> notes) {
  /**
   * An axis of the chart.
   *
   * @param categories the names of the positions 0, 1, and so on; empty for an axis of numbers
   * @param from the lower end if the user has fixed it, else NaN; and so for {@code to}
   */
  public record Axis(
      String label, Spacing spacing, List<String> categories, double from, double to) {
    public Axis(String label) {
      this(label, Spacing.LINEAR, List.of(), Double.NaN, Double.NaN);
    }

    Map<String, @Nullable Object> layout() {
      Map<String, @Nullable Object> layout =
          new TreeMap<>(
              Map.of("label", label, "log", spacing == Spacing.LOG, "categories", categories));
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
    return hidden == 0
        ? notes
        : Stream.concat(
                notes.stream(), Stream.of("Points outside the axes are not drawn: " + hidden + "."))
            .toList();
  }

  /** The axes and the look of the series, as plain values. */
  public Map<String, Object> layout() {
    return new TreeMap<>(
        Map.of(
            "x", x.layout(), "y", y.layout(), "series", measured().map(Series::layout).toList()));
  }

  private Stream<Series> measured() {
    return series.stream().filter(each -> each.form() != Series.Form.MODEL);
  }
}
