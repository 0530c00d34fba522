package org.treesweep.jobs.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
    for (Map.Entry<String, JsonNode> figure : listed(folder).entrySet()) {
      String stem = figure.getKey();
      if (!figure.getValue().has(HAS_PDF) && folder.exists(stem + ".pdf")) {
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
    listed(folder).keySet().forEach(stem -> endings.forEach(ending -> files.add(stem + ending)));
    files.add(INDEX);
    TaskFiles.delete(folder, files);
  }

  /** The entries of the index, by the name of their files less the ending. */
  private static Map<String, JsonNode> listed(Folder folder) {
    Map<String, JsonNode> figures = new LinkedHashMap<>();
    for (JsonNode figure : new JsonFile(folder, INDEX).read().orElse(MissingNode.getInstance())) {
      String name = figure.path("name").asText();
      if (name.matches("[^/]+")) {
        figures.put(FIGURES + "/" + name, figure);
      }
    }
    return figures;
  }
}
