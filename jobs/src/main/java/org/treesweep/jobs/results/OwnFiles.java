package org.treesweep.jobs.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.treesweep.jobs.results.internal.JsonFile;
import org.treesweep.jobs.results.internal.TaskFiles;
import org.treesweep.jobs.storage.Folder;

/** Deletes the figures that Treesweep drew, and leaves any file that a user put among them. */
public final class OwnFiles {
  /** The folder of the figures. */
  public static final String FIGURES = "figures";

  /** The list of the figures that were drawn. */
  public static final String INDEX = FIGURES + "/figures.json";

  /** The key that marks a figure of the index whose PDF Treesweep drew. */
  public static final String HAS_PDF = "pdf";

  private OwnFiles() {}

  /**
   * The first release drew no PDFs, so one beside its figures is a user's. It gets another name,
   * since a PDF of that name is about to be drawn.
   */
  static void keepUsersPdfs(Folder folder, Consumer<String> notices) {
    for (JsonNode figure : new JsonFile(folder, INDEX).read().orElse(MissingNode.getInstance())) {
      String stem = FIGURES + "/" + figure.path("name").asText();
      if (!figure.has(HAS_PDF) && stem.matches("[^/]+/[^/]+") && folder.exists(stem + ".pdf")) {
        String kept = stem + ".own.pdf";
        for (int number = 2; folder.exists(kept); number++) {
          kept = stem + ".own-" + number + ".pdf";
        }
        folder.move(Map.of(stem + ".pdf", kept));
        notices.accept(
            "Treesweep now draws "
                + stem
                + ".pdf itself. Your file of that name is kept as "
                + kept
                + ".");
      }
    }
  }

  /**
   * Deletes the SVG and CSV files of the figures that the index lists, and the index. An export has
   * no others.
   */
  public static void deleteFigures(Folder folder) {
    deleteFigures(folder, List.of(".svg", ".csv"));
  }

  /** The same for every file of those figures in a results folder. */
  static void deleteAllFigures(Folder folder) {
    deleteFigures(folder, List.of(".svg", ".csv", ".pdf", ".vl.json"));
  }

  private static void deleteFigures(Folder folder, List<String> endings) {
    List<String> files = new ArrayList<>();
    for (JsonNode figure : new JsonFile(folder, INDEX).read().orElse(MissingNode.getInstance())) {
      String name = figure.path("name").asText();
      if (name.matches("[^/]+")) {
        endings.forEach(ending -> files.add(FIGURES + "/" + name + ending));
      }
    }
    files.add(INDEX);
    TaskFiles.delete(folder, files);
  }
}
