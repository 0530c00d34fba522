package org.treesweep.churn;

import java.util.List;
import org.treesweep.centers.internal.study.ChurnStudy;
import org.treesweep.settings.Catalog;
import org.treesweep.settings.Plugin;

/** Offers the churn study, which follows the center algorithms through a changing group. */
public final class ChurnCatalog implements Catalog {
  @Override
  public List<Plugin> plugins() {
    return List.of(new ChurnStudy());
  }
}
