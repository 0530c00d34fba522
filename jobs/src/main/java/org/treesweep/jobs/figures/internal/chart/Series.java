package org.treesweep.jobs.figures.internal.chart;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.treesweep.settings.Parameter;

/** Dots that are drawn alike. A series without a name has no entry in the legend. */
public record Series(String name, SeriesStyle style, Form form, List<Dot> dots) {
  static final int MOST_MARKERS = 30;

  /** How the dots are drawn. */
  public enum Form {
    /** Markers joined by lines. */
    LINE,
    /** Markers joined in their order, wherever that leads. */
    PATH,
    /** Markers alone. */
    POINTS,
    /** A bar for each dot, in its category. */
    BARS,
    /** A bar for each dot, between the ends of its x interval. */
    BINS,
    /** A line that stays level until the next dot. */
    STEPS,
    /** A thin line that is a model, not a measurement. */
    MODEL
  }

  /** Whether there are too many dots for a marker and whiskers each. */
  boolean isDense() {
    return form == Form.STEPS || (form == Form.LINE && dots.size() > MOST_MARKERS);
  }

  /** Whether a reader could take one for the other in grey. */
  boolean looksLike(Series other) {
    return style.marker() == other.style.marker()
        && style.isHollow() == other.style.isHollow()
        && (form == Form.POINTS || style.dash() == other.style.dash());
  }

  boolean hasBars() {
    return form == Form.BARS || form == Form.BINS;
  }

  Map<String, Object> layout() {
    Map<String, Object> layout = new TreeMap<>(Map.of("name", name));
    layout.put("form", Parameter.spelling(form));
    layout.put("colour", style.colour());
    layout.put("marker", Parameter.spelling(style.marker()));
    layout.put("dashes", style.dashes());
    layout.put("hollow", style.isHollow());
    layout.put("opacity", style.opacity());
    return layout;
  }
}
