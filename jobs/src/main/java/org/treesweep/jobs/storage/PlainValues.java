package org.treesweep.jobs.storage;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/**
 * Values in Parquet's plain encoding, for a page or a dictionary, with their least and greatest.
 */
final class PlainValues {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private final Schema.Type type;
  private final Statistics<?> statistics;
  private byte[] bytes = {};
  private int size;

  /** Where the last value begins. */
  private int last;

  PlainValues(Schema.Type type, PrimitiveType column) {
    this.type = type;
    statistics = Statistics.createStats(column);
  }

  /** Adds a text, or else the number or flag that has these bits. A flag takes no bytes here. */
  void add(@Nullable String text, long bits) {
    if (text != null) {
      byte[] letters = text.getBytes(StandardCharsets.UTF_8);
      statistics.updateStats(Binary.fromConstantByteArray(letters));
      extend(Integer.BYTES + letters.length);
      INTS.set(bytes, last, letters.length);
      System.arraycopy(letters, 0, bytes, last + Integer.BYTES, letters.length);
    } else if (type == Schema.Type.FLAG) {
      statistics.updateStats(bits == 1);
    } else {
      if (type == Schema.Type.REAL) {
        statistics.updateStats(Double.longBitsToDouble(bits));
      } else {
        statistics.updateStats(bits);
      }
      extend(Long.BYTES);
      LONGS.set(bytes, last, bits);
    }
  }

  /** Adds the last value once more. */
  void repeat() {
    int from = last;
    extend(size - from);
    System.arraycopy(bytes, from, bytes, last, size - last);
  }

  int length() {
    return size;
  }

  BytesInput bytes() {
    return BytesInput.from(bytes, 0, size);
  }

  Statistics<?> statistics() {
    return statistics.copy();
  }

  private void extend(int length) {
    last = size;
    size += length;
    if (size > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
  }
}
