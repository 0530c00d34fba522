package org.treesweep.jobs.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.treesweep.jobs.figures.internal.chart.Chart;
import org.treesweep.jobs.figures.internal.chart.Palette;

/**
 * A figure whose numbers are known. A chart's series get their styles only once the series of all
 * the report's charts are known.
 *
 * @param series the names of a chart's series
 * @param names the other texts that {@code labels} may replace
 * @param chart makes the chart, if the figure is one
 */
record Draft(
    List<String> series,
    List<String> names,
    Function<Palette, Picture> picture,
    Optional<Function<Palette, Chart>> chart) {
  /** A figure that is no chart, and so is drawn already. */
  static Draft of(Picture picture, List<String> names) {
    return new Draft(List.of(), names, palette -> picture, Optional.empty());
  }
}
