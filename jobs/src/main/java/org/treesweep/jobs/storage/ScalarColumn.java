package org.treesweep.jobs.storage;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers, flags or texts.
 *
 * <p>Most columns of a study's table hold a parameter or nothing. While all rows agree, a column
 * costs nothing a row. Then its pages hold codes of a dictionary, at the cost of a look-up. Once
 * that is full, they hold the values themselves.
 */
@SuppressWarnings("deprecation") // Parquet's encoders write version 1 pages with these names.
final class ScalarColumn implements ColumnChunk {

  /** A dictionary is full when a page ends with this many values, or bytes of them. */
  private static final int FULL_VALUES = 1 << 14;

  private static final int FULL_BYTES = 1 << 20;
  private static final int BYTES_OF_AN_ENTRY = 64;

  private final String name;
  private final Schema.Type type;
  private final PrimitiveType column;
  private final PageWriter pages;
  private final ValueDictionary dictionary = new ValueDictionary();
  private final PlainValues entries;

  /** The values of the open page, once the dictionary is full; until then null. */
  private @Nullable PlainValues plain;

  /**
   * For each row of the open page its code, which is 0 for null, and 1 for any plain value. It is
   * null while the column is constant.
   */
  private char @Nullable [] codes;

  /** The very object that the last row held, and its code. */
  private @Nullable Object latest;

  private int code;

  /** A column with this name in messages. */
  ScalarColumn(String name, Schema.Type type, PrimitiveType column, PageWriter pages) {
    this.name = name;
    this.type = type;
    this.column = column;
    this.pages = pages;
    entries = new PlainValues(type, column);
  }

  @Override
  public boolean set(int row, @Nullable Object value) throws IOException {
    int before = code;
    if (value == null) {
      latest = null;
      code = 0;
    } else if (value != latest) {
      take(value);
    } else if (plain != null) {
      plain.repeat();
    }
    int at = row % PAGE_ROWS;
    if (codes == null) {
      if (row == 0 || code == before) {
        return value == latest;
      }
      writeConstant(before, row - at);
      codes = new char[at];
      Arrays.fill(codes, (char) before);
    }
    if (at == codes.length) {
      codes = Arrays.copyOf(codes, Math.min(PAGE_ROWS, 2 * at + 1));
    }
    codes[at] = (char) code;
    return false;
  }

  @Override
  public void endPage() throws IOException {
    if (codes != null) {
      write(codes, PAGE_ROWS);
      if (dictionary.size() >= FULL_VALUES || entries.length() > FULL_BYTES) {
        plain = new PlainValues(type, column);
        latest = null;
      }
    }
  }

  @Override
  public long bufferedBytes() {
    return pages.getMemSize()
        + (long) BYTES_OF_AN_ENTRY * dictionary.size()
        + 2L * entries.length()
        + (plain == null ? 0 : plain.length());
  }

  @Override
  public void finish(int rows) throws IOException {
    if (codes == null) {
      writeConstant(code, rows);
    } else if (rows % PAGE_ROWS > 0) {
      write(codes, rows % PAGE_ROWS);
    }
    if (hasDictionary()) {
      pages.writeDictionaryPage(
          new DictionaryPage(entries.bytes(), dictionary.size(), Encoding.PLAIN_DICTIONARY));
    }
  }

  private void take(Object value) {
    String text = null;
    long key;
    if (type == Schema.Type.TEXT) {
      text = value instanceof String given ? given : value.toString();
      key = plain == null ? text.hashCode() : 0;
      latest = text;
    } else {
      key = bits(value);
      // A number of another class might change while it stays the same object.
      boolean isFixed =
          value instanceof Double
              || value instanceof Integer
              || value instanceof Long
              || value instanceof Boolean
              || value instanceof BigDecimal;
      latest = isFixed ? value : null;
    }
    if (plain != null) {
      plain.add(text, key);
      code = 1;
    } else {
      code = dictionary.find(text, key);
      if (code == 0) {
        code = dictionary.add(text, key);
        entries.add(text, key);
      }
    }
  }

  private long bits(Object value) {
    if (type == Schema.Type.FLAG) {
      return (Boolean) value ? 1 : 0;
    }
    if (type == Schema.Type.INTEGER) {
      return ((Number) value).longValue();
    }
    double real = ((Number) value).doubleValue();
    if (!Double.isFinite(real)) {
      throw new IllegalStateException(
          name + " is " + real + ", which would spoil every mean of it");
    }
    return Double.doubleToRawLongBits(real);
  }

  /** Parquet has no dictionary of flags, but a bit for each that is not null. */
  private boolean hasDictionary() {
    return dictionary.size() > 0 && type != Schema.Type.FLAG;
  }

  /** Writes one page for the first rows, which all have this code. */
  private void writeConstant(int constant, int rows) throws IOException {
    if (rows == 0) {
      return;
    }
    int count = constant == 0 ? 0 : rows;
    BytesInput body;
    if (hasDictionary()) {
      body = BytesInput.concat(BytesInput.from(new byte[] {1}), HybridRuns.repeat(0, rows, 1));
    } else {
      byte[] flags = new byte[(count + Byte.SIZE - 1) / Byte.SIZE];
      Arrays.fill(flags, (byte) -dictionary.key(constant));
      body = BytesInput.from(flags);
    }
    write(HybridRuns.repeat(Math.min(1, constant), rows, 1), body, rows, count);
  }

  private void write(char[] page, int rows) throws IOException {
    char[] isThere = new char[rows];
    char[] places = new char[rows];
    int count = 0;
    for (int row = 0; row < rows; row++) {
      isThere[row] = (char) Math.min(1, page[row]);
      places[count] = (char) (page[row] - 1);
      count += isThere[row];
    }
    BytesInput body;
    if (plain != null) {
      body = plain.bytes();
    } else if (hasDictionary()) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, dictionary.size() - 1));
      body =
          BytesInput.concat(
              BytesInput.from(new byte[] {(byte) bits}), HybridRuns.encode(places, count, bits));
    } else {
      for (int i = 0; i < count; i++) {
        places[i] = (char) dictionary.key(places[i] + 1);
      }
      body = BytesInput.from(HybridRuns.pack(places, 0, count, 1));
    }
    write(
        count == rows ? HybridRuns.repeat(1, rows, 1) : HybridRuns.encode(isThere, rows, 1),
        body,
        rows,
        count);
  }

  /**
   * Writes a page in which {@code count} rows are not null. The bounds of a page of codes are those
   * of the dictionary so far.
   */
  private void write(BytesInput levels, BytesInput body, int rows, int count) throws IOException {
    Statistics<?> statistics =
        count == 0
            ? Statistics.createStats(column)
            : (plain == null ? entries : plain).statistics();
    statistics.incrementNumNulls(rows - count);
    pages.writePage(
        BytesInput.concat(BytesInput.fromInt((int) levels.size()), levels, body),
        rows,
        rows,
        statistics,
        Encoding.RLE,
        Encoding.RLE,
        plain == null && hasDictionary() ? Encoding.PLAIN_DICTIONARY : Encoding.PLAIN);
  }
}
