package org.treesweep.jobs.curves;

import java.io.IOException;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Decodes one column of a row group, many rows at a time, either as numbers or as texts. */
final class ColumnPages {
  private final ColumnDescriptor column;
  private final PrimitiveTypeName type;
  private final PageReader pages;
  private final boolean hasNulls;
  private final @Nullable Dictionary dictionary;

  /** The dictionary's entries as texts, each made when it is first needed. */
  private final @Nullable String[] texts;

  private Page page;
  private int rowsLeft;

  private record Page(ValuesReader levels, ValuesReader values, boolean hasCodes) {}

  ColumnPages(ColumnDescriptor column, PageReader pages, boolean hasNulls) throws IOException {
    this.column = column;
    this.pages = pages;
    this.hasNulls = hasNulls;
    type = column.getPrimitiveType().getPrimitiveTypeName();
    DictionaryPage entries = pages.readDictionaryPage();
    dictionary = entries == null ? null : entries.getEncoding().initDictionary(column, entries);
    texts = new String[entries == null ? 0 : entries.getDictionarySize()];
    page = nextPage();
  }

  /** Reads the next rows. Values are finite, so NaN stands for null. */
  void read(double[] numbers, int rows) throws IOException {
    for (int row = 0; row < rows; row++) {
      numbers[row] = nextIsNull() ? Double.NaN : number();
    }
  }

  /** Reads the next rows. Equal entries of the dictionary are one object. */
  void read(@Nullable String[] values, int rows) throws IOException {
    for (int row = 0; row < rows; row++) {
      values[row] = nextIsNull() ? null : text();
    }
  }

  private boolean nextIsNull() throws IOException {
    while (rowsLeft == 0) {
      page = nextPage();
    }
    rowsLeft--;
    return hasNulls && page.levels.readInteger() < column.getMaxDefinitionLevel();
  }

  private double number() {
    return switch (type) {
      // Adding zero turns a negative zero into the plain one.
      case DOUBLE -> page.values.readDouble() + 0.0;
      case INT64 -> (double) page.values.readLong();
      case BOOLEAN -> page.values.readBoolean() ? 1 : 0;
      default -> Double.parseDouble(text());
    };
  }

  private String text() {
    if (dictionary == null || !page.hasCodes) {
      return switch (type) {
        case DOUBLE -> Double.toString(number());
        case INT64 -> Long.toString(page.values.readLong());
        case BOOLEAN -> Boolean.toString(page.values.readBoolean());
        default -> page.values.readBytes().toStringUsingUTF8();
      };
    }
    int code = page.values.readValueDictionaryId();
    String text = texts[code];
    if (text == null) {
      text =
          switch (type) {
            case DOUBLE -> Double.toString(dictionary.decodeToDouble(code) + 0.0);
            case INT64 -> Long.toString(dictionary.decodeToLong(code));
            default -> dictionary.decodeToBinary(code).toStringUsingUTF8();
          };
      texts[code] = text;
    }
    return text;
  }

  private Page nextPage() throws IOException {
    if (!(pages.readPage() instanceof DataPageV1 next)) {
      throw new IOException(column + " lacks a page of the kind that Treesweep writes");
    }
    rowsLeft = next.getValueCount();
    Encoding encoding = next.getValueEncoding();
    ValuesReader levels = next.getDlEncoding().getValuesReader(column, ValuesType.DEFINITION_LEVEL);
    ValuesReader values =
        encoding.usesDictionary()
            ? encoding.getDictionaryBasedValuesReader(column, ValuesType.VALUES, dictionary)
            : encoding.getValuesReader(column, ValuesType.VALUES);
    // A column that is no list has no levels of repetition before those of definition.
    ByteBufferInputStream bytes = next.getBytes().toInputStream();
    levels.initFromPage(rowsLeft, bytes);
    values.initFromPage(rowsLeft, bytes);
    return new Page(levels, values, encoding.usesDictionary());
  }
}
