package org.treesweep.churn;

import java.util.List;
import org.treesweep.centers.internal.study.ChurnStudy;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;

/** The study of a center in a changing group. Its algorithms are those of the centers study. */
public final class ChurnCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(new ChurnStudy());
  }
}
