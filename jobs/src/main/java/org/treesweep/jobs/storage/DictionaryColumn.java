package org.treesweep.jobs.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/**
 * A column with few different values, as nearly all of a study's are. It keeps a code for each row,
 * or a single one while all rows agree, and writes them as one Parquet page with its dictionary.
 */
final class DictionaryColumn {
  private static final int MOST_VALUES = 1 << 14;
  private static final int BYTES_OF_AN_ENTRY = 100;

  /** Parquet packs bits in groups of so many values. */
  private static final int GROUP = 8;

  private final Schema.Type type;

  /** A value's code is one more than its place in this list. The code of null is 0. */
  private final List<Object> values = new ArrayList<>();

  private final Map<Object, Character> known = new HashMap<>();
  private long dictionaryBytes;
  private char constant;

  /** The very object that the last row held, and its code. */
  private @Nullable Object latest;

  private char code;

  /** Each row's code; null while all rows have the constant. */
  private char @Nullable [] codes;

  DictionaryColumn(Schema.Type type) {
    this.type = type;
  }

  /**
   * Takes a row as {@link ColumnChunk#set} does, or returns false if its value has no room here.
   */
  boolean set(int row, @Nullable Object value) {
    if (value != latest) {
      int found = value == null ? 0 : codeOf(value);
      if (found < 0) {
        return false;
      }
      latest = value;
      code = (char) found;
    }
    if (codes == null) {
      if (row == 0 || code == constant) {
        constant = code;
        return true;
      }
      codes = new char[2 * row];
      Arrays.fill(codes, constant);
    } else if (row == codes.length) {
      codes = Arrays.copyOf(codes, 2 * row);
    }
    codes[row] = code;
    return true;
  }

  /** The code of a value, which is added if it is new; or -1 if it has no room. */
  private int codeOf(Object value) {
    Character found = known.get(value);
    if (found != null) {
      return found;
    }
    if (!fits(value) || values.size() == MOST_VALUES) {
      return -1;
    }
    values.add(value);
    known.put(value, (char) values.size());
    dictionaryBytes += BYTES_OF_AN_ENTRY + (value instanceof String text ? text.length() : 0);
    return values.size();
  }

  boolean isConstant() {
    return codes == null;
  }

  @Nullable Object get(int row) {
    int code = codes == null ? constant : codes[row];
    return code == 0 ? null : values.get(code - 1);
  }

  long bufferedBytes(int rows) {
    return dictionaryBytes + (codes == null ? 0 : (long) Character.BYTES * rows);
  }

  @SuppressWarnings("deprecation") // Parquet's encoders write version 1 pages with these names.
  void write(PageWriter pages, ColumnDescriptor column, int rows) throws IOException {
    Statistics<?> statistics = Statistics.createStats(column.getPrimitiveType());
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, values.size() - 1));
    ByteArrayOutputStream levels = new ByteArrayOutputStream();
    ByteArrayOutputStream indexes = new ByteArrayOutputStream();
    indexes.write(bits);
    if (codes == null) {
      repeat(constant == 0 ? 0 : 1, rows, 1, levels);
      repeat(0, rows, bits, indexes);
      statistics.incrementNumNulls(constant == 0 ? rows : 0);
    } else {
      char[] isThere = new char[rows];
      char[] places = new char[rows];
      int count = 0;
      for (int row = 0; row < rows; row++) {
        isThere[row] = (char) Math.min(1, codes[row]);
        places[count] = (char) (codes[row] - 1);
        count += isThere[row];
      }
      encode(isThere, rows, 1, levels);
      encode(places, count, bits, indexes);
      statistics.incrementNumNulls(rows - count);
    }
    boolean hasDictionary = !values.isEmpty() && type != Schema.Type.FLAG;
    BytesInput body = BytesInput.empty();
    if (hasDictionary) {
      body = BytesInput.from(indexes.toByteArray());
      BytesInput dictionary =
          BytesInput.concat(
              values.stream().map(value -> plain(column, value, statistics)).toList());
      pages.writeDictionaryPage(
          new DictionaryPage(dictionary, values.size(), Encoding.PLAIN_DICTIONARY));
    } else if (!values.isEmpty()) {
      body = flags(rows, statistics);
    }
    // A map comes here only if it is null in every row, so its levels of repetition are those of
    // definition.
    BytesInput definitions = withLength(BytesInput.from(levels.toByteArray()));
    pages.writePage(
        BytesInput.concat(
            column.getMaxRepetitionLevel() == 0 ? BytesInput.empty() : definitions,
            definitions,
            body),
        rows,
        rows,
        statistics,
        Encoding.RLE,
        Encoding.RLE,
        hasDictionary ? Encoding.PLAIN_DICTIONARY : Encoding.PLAIN);
  }

  /** Parquet has no dictionary of flags, but a bit for each that is not null. */
  private BytesInput flags(int rows, Statistics<?> statistics) {
    values.forEach(value -> statistics.updateStats((boolean) (Boolean) value));
    byte[] bits = new byte[(rows + Byte.SIZE - 1) / Byte.SIZE];
    int count = 0;
    for (int row = 0; row < rows; row++) {
      if (get(row) instanceof Boolean flag) {
        bits[count / Byte.SIZE] |= (byte) ((flag ? 1 : 0) << (count % Byte.SIZE));
        count++;
      }
    }
    return BytesInput.from(bits, 0, (count + Byte.SIZE - 1) / Byte.SIZE);
  }

  private boolean fits(Object value) {
    return switch (type) {
      case INTEGER -> value instanceof Long || value instanceof Integer;
      case REAL -> value instanceof Number number && Double.isFinite(number.doubleValue());
      case TEXT -> value instanceof String;
      case FLAG -> value instanceof Boolean;
      case MAP -> false;
    };
  }

  /** Parquet's hybrid of runs of one number and of groups of packed bits. */
  private static void encode(char[] numbers, int count, int bits, ByteArrayOutputStream out)
      throws IOException {
    for (int at = 0; at < count; ) {
      int end = endOfRun(numbers, at, count);
      if (end - at >= GROUP) {
        repeat(numbers[at], end - at, bits, out);
      } else {
        end = at + GROUP;
        while (end < count && endOfRun(numbers, end, Math.min(count, end + GROUP)) < end + GROUP) {
          end += GROUP;
        }
        BytesUtils.writeUnsignedVarInt((((end - at) / GROUP) << 1) | 1, out);
        out.writeBytes(pack(Arrays.copyOfRange(numbers, at, end), Math.min(end, count) - at, bits));
      }
      at = end;
    }
  }

  private static int endOfRun(char[] numbers, int start, int limit) {
    int end = start + 1;
    while (end < limit && numbers[end] == numbers[start]) {
      end++;
    }
    return end;
  }

  private static void repeat(int number, int times, int bits, ByteArrayOutputStream out)
      throws IOException {
    BytesUtils.writeUnsignedVarInt(times << 1, out);
    BytesUtils.writeIntLittleEndianPaddedOnBitWidth(out, number, bits);
  }

  /** Packs whole groups, lowest bit first. Those past the first {@code count} numbers are 0. */
  private static byte[] pack(char[] numbers, int count, int bits) {
    byte[] bytes = new byte[numbers.length / GROUP * bits];
    int waiting = 0;
    int held = 0;
    int size = 0;
    for (int i = 0; i < numbers.length; i++) {
      waiting |= (i < count ? numbers[i] : 0) << held;
      for (held += bits; held >= Byte.SIZE; held -= Byte.SIZE) {
        bytes[size++] = (byte) waiting;
        waiting >>>= Byte.SIZE;
      }
    }
    return bytes;
  }

  /** The value as a dictionary holds it. It is added to the statistics too. */
  private static BytesInput plain(ColumnDescriptor column, Object value, Statistics<?> statistics) {
    ByteBuffer eight = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    switch (column.getPrimitiveType().getPrimitiveTypeName()) {
      case INT64 -> {
        long number = ((Number) value).longValue();
        statistics.updateStats(number);
        return BytesInput.from(eight.putLong(number).array());
      }
      case DOUBLE -> {
        double number = ((Number) value).doubleValue();
        statistics.updateStats(number);
        return BytesInput.from(eight.putDouble(number).array());
      }
      default -> {
        byte[] text = ((String) value).getBytes(StandardCharsets.UTF_8);
        statistics.updateStats(Binary.fromConstantByteArray(text));
        return withLength(BytesInput.from(text));
      }
    }
  }

  private static BytesInput withLength(BytesInput bytes) {
    return BytesInput.concat(BytesInput.fromInt((int) bytes.size()), bytes);
  }
}
