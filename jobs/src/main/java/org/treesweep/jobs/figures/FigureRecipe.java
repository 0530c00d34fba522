package org.treesweep.jobs.figures;

import java.util.List;

/** The checked settings of one kind of figure. */
interface FigureRecipe {
  /** The title of a figure that gives none. */
  String subject();

  /** Draws the figure, under a title and above the notes that the user gave. */
  Picture draw(Data data, String title, List<String> notes);
}
