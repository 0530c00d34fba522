package org.treesweep.jobs.sweep.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.results.Chunk;
import org.treesweep.jobs.results.Ledger;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.storage.Schema;
import org.treesweep.jobs.storage.TableFile;

/** The files of one attempt at one task, under temporary names until the driver commits them. */
final class StagedFiles implements RowSink, AutoCloseable {
  private final Folder folder;
  private final Configuration hadoop;
  private final String fileName;
  private final String attempt = Ledger.WORK + "/" + UUID.randomUUID() + "-";
  private final Map<String, Open> tables = new LinkedHashMap<>();
  private final List<Chunk.Staged> finished = new ArrayList<>();
  private int count;

  private record Open(String temporary, TableFile file) {}

  /** An output whose part of each table will be called {@code fileName}. */
  StagedFiles(Folder folder, Configuration hadoop, String fileName) {
    this.folder = folder;
    this.hadoop = hadoop;
    this.fileName = fileName;
  }

  @Override
  public Consumer<@Nullable Object[]> table(Schema schema, String experiment) {
    return tables
            .computeIfAbsent(
                schema.folder(experiment) + "/" + fileName,
                name -> {
                  String temporary = attempt + count++;
                  return new Open(temporary, new TableFile(folder, temporary, schema, hadoop));
                })
            .file()
        ::add;
  }

  @Override
  public void file(String name, String text) {
    String temporary = attempt + count++;
    finished.add(new Chunk.Staged(temporary, name, folder.write(temporary, text)));
  }

  /** The files, once this is closed. */
  List<Chunk.Staged> files() {
    return finished;
  }

  /** Closes every file, and then throws the first failure. */
  @Override
  public void close() {
    List<RuntimeException> failures = new ArrayList<>();
    tables.forEach(
        (name, open) -> {
          try {
            open.file().close();
            finished.add(new Chunk.Staged(open.temporary(), name, open.file().length()));
          } catch (RuntimeException e) {
            failures.add(e);
          }
        });
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }
}
