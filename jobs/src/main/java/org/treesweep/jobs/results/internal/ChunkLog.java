package org.treesweep.jobs.results.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.treesweep.jobs.results.Chunk;
import org.treesweep.jobs.results.Ledger;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.text.Json;
import org.treesweep.settings.BadInputException;

/**
 * The records of a folder's committed chunks, less the experiments that are being deleted.
 *
 * <p>Tasks write under {@code _work}. The driver then writes the chunk's record under {@code
 * _chunks}, and moves the files of the tasks that Spark accepted into their tables. After a kill,
 * the moves of a recorded chunk are made again and everything else under {@code _work} is dropped,
 * so a move need not be atomic.
 */
public final class ChunkLog {
  /** The folder of the records. */
  public static final String CHUNKS = "_chunks";

  private final Folder folder;
  private final Deletion deletion;
  private int next;

  /** The log as it is once the deletion is done. */
  public ChunkLog(Folder folder, Deletion deletion) {
    this.folder = folder;
    this.deletion = deletion;
    next =
        folder.list(CHUNKS).keySet().stream()
            .filter(name -> !deletion.isAll() && name.matches("[0-9]{8}\\.json"))
            .mapToInt(name -> Integer.parseInt(name.substring(0, 8)) + 1)
            .max()
            .orElse(0);
  }

  /** The number of the chunk that will be committed next. */
  public int next() {
    return next;
  }

  /** Visits the committed chunks, oldest first. */
  public void forEach(Consumer<Chunk> visitor) {
    for (int number = 0; number < next; number++) {
      read(number).map(this::kept).ifPresent(visitor);
    }
  }

  /** Records a chunk, and moves its files into their tables. */
  public void commit(Chunk chunk) {
    Listings listings = new Listings();
    for (Chunk.Staged file : chunk.files()) {
      if (!listings.isWaiting(file)) {
        throw new BadInputException(
            folder
                + ": the driver cannot see the file "
                + file.temporary()
                + " that an executor wrote. Give --out on a file system that all machines share.");
      }
    }
    folder.write(record(next++).name(), toJson(chunk));
    folder.move(
        chunk.files().stream()
            .collect(Collectors.toMap(Chunk.Staged::temporary, Chunk.Staged::name)));
  }

  /** Does the deletion, finishes what a killed run had committed, and drops what it had not. */
  public void recover() {
    if (!deletion.equals(Deletion.NONE)) {
      TaskFiles.delete(
          folder,
          TaskFiles.in(folder).stream()
              .filter(file -> deletion.covers(TaskFiles.experiment(file)))
              .toList());
    }
    if (deletion.isAll()) {
      folder.delete(CHUNKS);
    }
    if (next > 0 && read(next - 1).isEmpty()) {
      folder.delete(record(--next).name());
    }
    Listings listings = new Listings();
    Map<String, String> moves = new HashMap<>();
    for (int number = 0; number < next; number++) {
      Chunk recorded = read(number).orElseThrow();
      Chunk chunk = kept(recorded);
      if (!chunk.equals(recorded)) {
        record(number).write(toJson(chunk));
      }
      for (Chunk.Staged file : chunk.files()) {
        if (!listings.isInPlace(file) && listings.isWaiting(file)) {
          folder.delete(file.name());
          moves.put(file.temporary(), file.name());
        }
      }
    }
    folder.move(moves);
    folder.delete(Ledger.WORK);
  }

  /**
   * The committed files: those of chunks that are wholly in place, and those that are not there.
   */
  public record Inventory(List<String> whole, List<String> missing) {}

  public Inventory inventory() {
    Inventory inventory = new Inventory(new ArrayList<>(), new ArrayList<>());
    Listings listings = new Listings();
    forEach(
        chunk -> {
          List<String> missing =
              chunk.files().stream()
                  .filter(file -> !listings.isInPlace(file))
                  .map(Chunk.Staged::name)
                  .toList();
          inventory.missing().addAll(missing);
          if (missing.isEmpty()) {
            chunk.files().forEach(file -> inventory.whole().add(file.name()));
          }
        });
    return inventory;
  }

  /** Refuses a folder that has lost a committed file, or the record of one. Changes nothing. */
  public void verify() {
    List<String> unrecorded = new ArrayList<>(TaskFiles.in(folder));
    Set<String> recorded = new HashSet<>();
    List<String> lost = new ArrayList<>();
    Listings listings = new Listings();
    forEach(
        chunk -> {
          for (Chunk.Staged file : chunk.files()) {
            recorded.add(file.name());
            if (!listings.isInPlace(file) && !listings.isWaiting(file)) {
              lost.add(file.name());
            }
          }
        });
    if (!lost.isEmpty()) {
      throw new BadInputException(folder + ": " + describeMissing(lost));
    }
    unrecorded.removeIf(
        file -> recorded.contains(file) || deletion.covers(TaskFiles.experiment(file)));
    if (!unrecorded.isEmpty()) {
      throw new BadInputException(
          folder
              + ": "
              + CHUNKS
              + " has no record of "
              + unrecorded.get(0)
              + ", so going on would count its trials twice. Restore "
              + CHUNKS
              + ", give another --out, or "
              + deletion.advice(TaskFiles.experiments(unrecorded)));
    }
  }

  /** Says that committed files are missing, and what to do. */
  public String describeMissing(List<String> files) {
    return files.size()
        + " of its files are missing or cut off: "
        + files.stream().limit(5).collect(Collectors.joining(", "))
        + (files.size() > 5 ? ", ..." : "")
        + ". Restore them, or run again and "
        + deletion.advice(TaskFiles.experiments(files));
  }

  /** Asks the file system for each folder's entries once. */
  private final class Listings {
    private final Map<String, SortedMap<String, Long>> lengths = new HashMap<>();

    boolean isInPlace(Chunk.Staged file) {
      return length(file.name()) == file.length();
    }

    boolean isWaiting(Chunk.Staged file) {
      return length(file.temporary()) == file.length();
    }

    private long length(String name) {
      int slash = name.lastIndexOf('/');
      return lengths
          .computeIfAbsent(name.substring(0, slash), folder::list)
          .getOrDefault(name.substring(slash + 1), -1L);
    }
  }

  private Chunk kept(Chunk chunk) {
    return new Chunk(
        chunk.done().stream().filter(done -> !deletion.covers(done.experiment())).toList(),
        chunk.files().stream()
            .filter(file -> !deletion.covers(TaskFiles.experiment(file.name())))
            .toList());
  }

  private JsonFile record(int number) {
    return new JsonFile(folder, String.format(Locale.ROOT, "%s/%08d.json", CHUNKS, number));
  }

  /** A chunk. Only the last record may be cut off, and then its chunk was never committed. */
  private Optional<Chunk> read(int number) {
    Optional<Chunk> chunk =
        record(number).read().filter(root -> root.has("done")).map(ChunkLog::parse);
    if (chunk.isEmpty() && number < next - 1) {
      throw new BadInputException(
          folder.show(record(number).name())
              + ": is missing or damaged. Restore it, give another --out, or give --overwrite"
              + " without --only, which deletes every experiment in the folder.");
    }
    return chunk;
  }

  private static String toJson(Chunk chunk) {
    List<?> done =
        chunk.done().stream()
            .map(
                each ->
                    List.of(
                        each.experiment(),
                        each.point(),
                        each.source(),
                        each.name(),
                        each.variants(),
                        each.trials()))
            .toList();
    List<?> files =
        chunk.files().stream()
            .map(each -> List.of(each.temporary(), each.name(), each.length()))
            .toList();
    return Json.line(Map.of("done", done, "files", files));
  }

  private static Chunk parse(JsonNode root) {
    Chunk chunk = new Chunk(new ArrayList<>(), new ArrayList<>());
    for (JsonNode each : root.path("done")) {
      List<String> variants = new ArrayList<>();
      each.path(4).forEach(variant -> variants.add(variant.asText().intern()));
      IntFunction<String> text = index -> each.path(index).asText();
      chunk
          .done()
          .add(
              new Chunk.Done(
                  text.apply(0),
                  text.apply(1),
                  text.apply(2),
                  text.apply(3),
                  variants,
                  each.path(5).asInt()));
    }
    for (JsonNode each : root.path("files")) {
      chunk
          .files()
          .add(
              new Chunk.Staged(
                  each.path(0).asText(), each.path(1).asText(), each.path(2).asLong()));
    }
    return chunk;
  }
}
