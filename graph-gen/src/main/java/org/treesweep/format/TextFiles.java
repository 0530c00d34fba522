package org.treesweep.format;

import java.util.Optional;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.format.internal.text.TextDecoder;

/** Turns bytes into text, however an editor or a spreadsheet saved them. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * The text, with a line feed for every line end and without a byte-order mark. UTF-8, UTF-16 and
   * UTF-32 are recognised; anything else is taken as Windows-1252.
   *
   * @param name what error messages call the file
   */
  public static String decode(String name, byte[] bytes) {
    return TextDecoder.decode(new InputFile(name), bytes, Optional.empty());
  }
}
