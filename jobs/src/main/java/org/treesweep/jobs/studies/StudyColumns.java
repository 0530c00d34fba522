package org.treesweep.jobs.studies;

import org.treesweep.jobs.plan.Plugins;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.sweep.internal.ColumnLayout;
import org.treesweep.study.Study;

/** Tells other stages what a study's table will hold, before it exists. */
public final class StudyColumns {
  private StudyColumns() {}

  /** The schema of the study's table. */
  public static Schema of(Study<?, ?> study) {
    return ColumnLayout.of(study, new Plugins()).schema();
  }
}
