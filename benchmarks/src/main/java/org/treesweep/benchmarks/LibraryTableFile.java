package org.treesweep.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.storage.Folder;
import org.treesweep.jobs.storage.Schema;

/**
 * What {@code TableFile} would be with Parquet's own writer of records. {@code
 * benchmarks/parquet.sh} puts it in that class's place, and times a whole sweep with each.
 */
public final class LibraryTableFile implements AutoCloseable {
  private final ParquetWriter<@Nullable Object[]> writer;
  private final Folder folder;
  private final String name;

  public LibraryTableFile(Folder folder, String name, Schema schema, Configuration hadoop) {
    this.folder = folder;
    this.name = name;
    // Like the product's own local files, these get no checksum file beside them.
    Configuration plain = new Configuration(hadoop);
    plain.set("fs.file.impl", RawLocalFileSystem.class.getName());
    plain.setBoolean("fs.file.impl.disable.cache", true);
    try {
      writer =
          new Builder(new Path(folder.uri(name)), schema)
              .withConf(plain)
              .withCompressionCodec(CompressionCodecName.SNAPPY)
              .withRowGroupSize(32L << 20)
              .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void add(@Nullable Object[] row) {
    try {
      writer.write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public long length() {
    int slash = name.lastIndexOf('/');
    return folder.list(name.substring(0, slash)).getOrDefault(name.substring(slash + 1), 0L);
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
    private final Schema schema;

    Builder(Path path, Schema schema) {
      super(path);
      this.schema = schema;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // It is the one that Spark 3.5's Parquet has.
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration hadoop) {
      return new Records(schema);
    }
  }

  private static final class Records extends WriteSupport<@Nullable Object[]> {
    private final Schema.Field[] fields;
    private final Map<Object, Binary> texts = new HashMap<>();
    private @Nullable RecordConsumer consumer;

    Records(Schema schema) {
      fields = schema.fields().toArray(Schema.Field[]::new);
    }

    @Override
    @SuppressWarnings("deprecation")
    public WriteContext init(Configuration hadoop) {
      Map<Schema.Type, String> forms =
          Map.of(
              Schema.Type.INTEGER, "int64 %s;",
              Schema.Type.REAL, "double %s;",
              Schema.Type.FLAG, "boolean %s;",
              Schema.Type.TEXT, "binary %s (STRING);",
              Schema.Type.MAP,
                  "group %s (MAP) { repeated group key_value { required binary key (STRING);"
                      + " required binary value (STRING); } }");
      String message =
          Stream.of(fields)
              .map(
                  field ->
                      "optional "
                          + forms.getOrDefault(field.type(), "").replace("%s", field.name()))
              .collect(Collectors.joining("", "message rows {", "}"));
      return new WriteContext(MessageTypeParser.parseMessageType(message), Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer given) {
      consumer = given;
    }

    @Override
    public void write(@Nullable Object[] row) {
      RecordConsumer out = Objects.requireNonNull(consumer);
      out.startMessage();
      for (int i = 0; i < fields.length; i++) {
        Object value = row[i];
        if (value != null) {
          out.startField(fields[i].name(), i);
          switch (fields[i].type()) {
            case INTEGER -> out.addLong(((Number) value).longValue());
            case REAL -> out.addDouble(((Number) value).doubleValue());
            case FLAG -> out.addBoolean((Boolean) value);
            case TEXT -> out.addBinary(binary(value));
            case MAP -> writeMap(out, (Map<?, ?>) value);
          }
          out.endField(fields[i].name(), i);
        }
      }
      out.endMessage();
    }

    private void writeMap(RecordConsumer out, Map<?, ?> map) {
      out.startGroup();
      if (!map.isEmpty()) {
        out.startField("key_value", 0);
        map.forEach(
            (key, value) -> {
              out.startGroup();
              writeText(out, "key", 0, key);
              writeText(out, "value", 1, value);
              out.endGroup();
            });
        out.endField("key_value", 0);
      }
      out.endGroup();
    }

    private void writeText(RecordConsumer out, String field, int index, Object text) {
      out.startField(field, index);
      out.addBinary(binary(text));
      out.endField(field, index);
    }

    /** Encodes a repeated text once, as the product does. */
    private Binary binary(Object text) {
      if (texts.size() == 1024) {
        texts.clear();
      }
      return texts.computeIfAbsent(
          text,
          key -> Binary.fromConstantByteArray(key.toString().getBytes(StandardCharsets.UTF_8)));
    }
  }
}
