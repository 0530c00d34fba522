package org.treesweep.jobs.figures.internal.chart;

import java.util.List;
import java.util.Map;
import org.treesweep.jobs.figures.internal.svg.Marker;

/**
 * What the settings say of the look of series. Each map is keyed by the name of an algorithm or of
 * a series.
 *
 * @param palette the colours that the others are dealt from
 */
public record ChosenStyles(
    List<String> palette,
    Map<String, String> colours,
    Map<String, Marker> markers,
    Map<String, SeriesStyle.Dash> dashes) {
  public static final ChosenStyles NONE =
      new ChosenStyles(Palette.COLOURS, Map.of(), Map.of(), Map.of());

  /** The style, with whatever is chosen for the name in place of its own. */
  SeriesStyle applyTo(SeriesStyle style, String name) {
    return new SeriesStyle(
        colours.getOrDefault(name, style.colour()),
        markers.getOrDefault(name, style.marker()),
        style.isHollow(),
        dashes.getOrDefault(name, style.dash()));
  }
}
