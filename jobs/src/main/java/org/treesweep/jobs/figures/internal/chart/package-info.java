/**
 * Paints a chart whose series and intervals are given: its axes, lines, bars and colours, as SVG
 * and as a Vega-Lite specification. It may use {@code svg}, and no results, SQL or statistics.
 */
package org.treesweep.jobs.figures.internal.chart;
