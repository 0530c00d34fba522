package org.treesweep.jobs.results.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Optional;
import org.treesweep.jobs.storage.Folder;

/**
 * A JSON file that a kill cannot destroy while it is replaced. The new text goes to a spare file
 * first, so one of the two is always whole. No file system has to rename atomically for that.
 */
public record JsonFile(Folder folder, String name, String spare) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A file whose spare lies beside it. */
  public JsonFile(Folder folder, String name) {
    this(folder, name, name + ".spare");
  }

  /** The content, or nothing if neither the file nor its spare is whole. */
  public Optional<JsonNode> read() {
    return parse(name).or(() -> parse(spare));
  }

  public void write(String text) {
    // After a kill, the spare may be the only whole copy.
    if (parse(spare).isEmpty() || parse(name).isPresent()) {
      folder.write(spare, text);
    }
    folder.write(name, text);
    folder.delete(spare);
  }

  private Optional<JsonNode> parse(String file) {
    try {
      return Optional.of(JSON.readTree(folder.read(file).orElse("")))
          .filter(JsonNode::isContainerNode);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
