package org.treesweep.jobs.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/**
 * One Parquet file being written, a column at a time.
 *
 * <p>Parquet's own writer of records would be less code, but a whole sweep takes far longer with it
 * ({@code benchmarks/parquet.sh}). It spends time on every column of every row, and most columns of
 * a study's table never change.
 */
public final class TableFile implements AutoCloseable {
  private final Schema schema;
  private final MessageType layout;
  private final CodecFactory codecs;
  private final Output output;
  private final ParquetFileWriter file;

  private RowGroup group;

  /** Set while writing. If that fails, the columns differ in length, and the file gets no end. */
  private boolean isTorn;

  public TableFile(Folder folder, String name, Schema schema, Configuration hadoop) {
    this.schema = schema;
    layout = layout(schema);

    codecs = new CodecFactory(hadoop, ParquetProperties.DEFAULT_PAGE_SIZE);
    group = newGroup();
    output = new Output(folder.create(name));
    try {
      file = start(output, layout);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Writes the row groups of some files of one schema into a new file, without decoding them, and
   * returns its length.
   */
  public static long join(Folder folder, List<String> parts, String name, Configuration hadoop) {
    try (Output output = new Output(folder.create(name))) {
      ParquetFileWriter file = null;
      for (String part : parts) {
        InputFile input =
            HadoopInputFile.fromPath(new org.apache.hadoop.fs.Path(folder.uri(part)), hadoop);
        try (ParquetFileReader reader =
                ParquetFileReader.open(input, HadoopReadOptions.builder(hadoop).build());
            SeekableInputStream bytes = input.newStream()) {
          if (file == null) {
            file = start(output, reader.getFileMetaData().getSchema());
          }
          copy(reader, bytes, file);
        }
      }
      Objects.requireNonNull(file).end(Map.of());
      return output.getPos();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parquet's {@code appendFile} would lose the indexes of the pages. */
  private static void copy(ParquetFileReader from, SeekableInputStream bytes, ParquetFileWriter to)
      throws IOException {
    MessageType layout = from.getFileMetaData().getSchema();
    for (BlockMetaData group : from.getRowGroups()) {
      to.startBlock(group.getRowCount());
      for (ColumnChunkMetaData column : group.getColumns()) {
        to.appendColumnChunk(
            layout.getColumnDescription(column.getPath().toArray()),
            bytes,
            column,
            null,
            from.readColumnIndex(column),
            from.readOffsetIndex(column));
      }
      to.endBlock();
    }
  }

  private static ParquetFileWriter start(Output output, MessageType layout) throws IOException {
    ParquetFileWriter file =
        new ParquetFileWriter(
            output,
            layout,
            ParquetFileWriter.Mode.OVERWRITE,
            RowGroup.MOST_BYTES,
            0,
            ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
            ParquetProperties.DEFAULT_STATISTICS_TRUNCATE_LENGTH,
            ParquetProperties.DEFAULT_PAGE_WRITE_CHECKSUM_ENABLED);
    file.start();
    return file;
  }

  /** Adds a row, with a value for each field of the schema. */
  public void add(@Nullable Object[] row) {
    checkWhole();
    isTorn = true;
    try {
      group.add(row);
      if (group.isFull()) {
        group.writeTo(file);
        group = newGroup();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    isTorn = false;
  }

  /** The length of the file, once it is closed. */
  public long length() {
    return output.getPos();
  }

  @Override
  public void close() {
    try (output) {
      checkWhole();
      group.writeTo(file);
      file.end(Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      codecs.release();
    }
  }

  private void checkWhole() {
    if (isTorn) {
      throw new IllegalStateException(
          "An earlier row of "
              + schema.table()
              + " could not be written, so its file is given up.");
    }
  }

  private RowGroup newGroup() {
    return new RowGroup(schema, layout, codecs.getCompressor(CompressionCodecName.SNAPPY));
  }

  private static MessageType layout(Schema schema) {
    StringBuilder message = new StringBuilder("message " + schema.table() + " {");
    for (Schema.Field field : schema.fields()) {
      message.append(
          switch (field.type()) {
            case INTEGER -> "optional int64 " + field.name() + ";";
            case REAL -> "optional double " + field.name() + ";";
            case FLAG -> "optional boolean " + field.name() + ";";
            case TEXT -> "optional binary " + field.name() + " (STRING);";
            case MAP ->
                "optional group "
                    + field.name()
                    + " (MAP) { repeated group key_value { required binary key (STRING); required"
                    + " binary value (STRING); } }";
          });
    }
    return MessageTypeParser.parseMessageType(message + "}");
  }

  /** An open stream, in the shape that Parquet asks for. */
  private static final class Output extends PositionOutputStream implements OutputFile {
    private final OutputStream out;
    private long position;

    Output(OutputStream out) {
      this.out = out;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public void write(int value) throws IOException {
      out.write(value);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      position += length;
    }

    @Override
    public void close() throws IOException {
      out.close();
    }

    @Override
    public PositionOutputStream create(long blockSize) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
