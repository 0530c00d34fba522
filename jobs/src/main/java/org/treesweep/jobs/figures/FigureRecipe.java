package org.treesweep.jobs.figures;

import java.util.List;

/**
 * The checked settings of one figure, which know how to draw it from the results. Each kind of
 * figure has its own recipe.
 */
interface FigureRecipe {
  /** The title to use if the settings give none. */
  String defaultTitle();

  /** Draws the figure, under a title and above the notes that the user gave. */
  Draft draw(Data data, String title, List<String> notes);
}
