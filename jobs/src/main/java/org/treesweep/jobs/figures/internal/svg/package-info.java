/**
 * What all painters share, which is the SVG document and its PDF, fonts, markers and the legend,
 * and the painter of tables. It may use {@code text}, and no results, SQL or statistics.
 */
package org.treesweep.jobs.figures.internal.svg;
