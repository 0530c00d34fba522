package org.treesweep.format.internal.reader;

import org.treesweep.format.internal.table.TableOptions;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.format.internal.text.LineScanner;
import org.treesweep.format.internal.text.XmlCursor;

/**
 * A network file after decoding, as the list of formats and the readers see it.
 *
 * @param firstLine the first line that is neither blank nor a comment
 */
record NetworkText(InputFile file, String text, String firstLine, TableOptions options) {
  /** A scanner that stands on {@link #firstLine}. */
  LineScanner lines() {
    LineScanner lines = new LineScanner(file, text);
    lines.next();
    return lines;
  }

  /** A cursor that stands in the root element. */
  XmlCursor xml() {
    return new XmlCursor(file, text);
  }
}
