package org.treesweep.jobs.cli;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.Treesweep;
import org.treesweep.jobs.plan.Overrides;
import org.treesweep.jobs.plan.SettingsFile;
import org.treesweep.jobs.results.RunFile;
import org.treesweep.jobs.results.Workspace;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.settings.BadInputException;
import org.treesweep.settings.Parameter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The settings file of {@code run} and {@code generate}, what changes it, and where results go. */
final class PlanOptions {
  @Parameters(index = "0", paramLabel = "CONF", description = "The settings: a HOCON file.")
  private String file;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "Keep only these experiments.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Give every experiment this many trials.")
  private @Nullable String trials;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Change a setting: seed=2, NAME.members=[5,10], or topology.nodes=100 for every"
              + " experiment.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The results folder; for run, results/ and the name of CONF by default. Work there is"
              + " continued.")
  private @Nullable String out;

  @Option(
      names = "--overwrite",
      description =
          "Delete the results in DIR first; with --only, those of the named experiments alone. Any"
              + " other folder is refused.")
  private boolean overwrites;

  /** The resolved settings. */
  Config settings(Configuration hadoop) {
    List<String> all = new ArrayList<>(assignments);
    if (trials != null) {
      all.add(
          "trials=" + Parameter.integer("--trials", "trials", 1, Integer.MAX_VALUE).parse(trials));
    }
    return new Overrides(only, all).applyTo(SettingsFile.read(file, () -> hadoop));
  }

  /** Refuses to put bare topologies anywhere but in a folder named for them. */
  void checkFolderIsForTopologies(Configuration hadoop) {
    if (out == null) {
      throw new BadInputException("--out is missing; give the folder for the topologies.");
    }
    Folder folder = Folder.at(out, hadoop);
    Workspace.check(folder);
    if (RunFile.in(folder).filter(run -> Overrides.hasStudies(run.settings())).isPresent()) {
      throw new BadInputException(
          folder
              + ": holds the results of a run, which generate never replaces. Give another --out.");
    }
  }

  String folder() {
    return out != null ? out : "results/" + file.replaceAll(".*/|\\.[^./]*$", "");
  }

  /** The library, which overwrites what these options say. */
  Treesweep addTo(Treesweep library) {
    if (!overwrites) {
      return library;
    }
    return only.isEmpty() ? library.withOverwrite() : library.withOverwriteOf(only);
  }
}
