package org.treesweep.format.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the encoding of a file's bytes and decodes them, however an editor or a spreadsheet saved
 * them.
 */
public final class TextDecoder {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
  private static final Pattern LINE_END = Pattern.compile("\r{1,2}\n|[\r\u2028\u2029]");
  private static final Pattern FENCE = Pattern.compile("\\A```\\w*|(?m)^```\\s*+\\z");
  private static final int SAMPLE = 4096;

  private TextDecoder() {}

  /**
   * The text, with a line feed for every line end and without byte-order marks.
   *
   * @param chosen the encoding to use if the bytes are not Unicode
   */
  public static String decode(InputFile file, byte[] bytes, Optional<Charset> chosen) {
    Charset charset = marked(bytes).orElseGet(() -> unmarked(file, bytes, chosen));
    String text = new String(bytes, charset);
    int fault = text.indexOf('\ufffd') < 0 ? -1 : faultyLine(bytes, charset);
    if (fault > 0) {
      throw file.fault(
          fault, "is not valid " + charset + " text. It is cut off or damaged; save it as UTF-8.");
    }
    // A string in C ends with a zero, which some programs write out at the end of a line.
    text = text.indexOf('\0') < 0 ? text : text.replace("\0\n", "\n").replace("\0\r", "\r");
    if (text.indexOf('\0') >= 0) {
      throw file.fault(
          (int) text.substring(0, text.indexOf('\0') + 1).lines().count(),
          "holds binary data, not text. Unpack or export it first.");
    }
    // Concatenated files have a byte-order mark at each seam, and DOS ends a file with Ctrl-Z.
    text = text.replace("\ufeff", "");
    text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    boolean hasOtherEnds =
        text.indexOf('\r') >= 0 || text.indexOf('\u2028') >= 0 || text.indexOf('\u2029') >= 0;
    text = hasOtherEnds ? LINE_END.matcher(text).replaceAll("\n") : text;
    // Text that was copied from a web page may have its code fence around it.
    return text.startsWith("```") ? FENCE.matcher(text).replaceAll("") : text;
  }

  /** The Unicode encoding that a byte-order mark, or the pattern of zero bytes, shows. */
  private static Optional<Charset> marked(byte[] bytes) {
    if (FileBytes.startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (FileBytes.startsWith(bytes, 0xff, 0xfe, 0, 0)
        || FileBytes.startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (FileBytes.startsWith(bytes, 0xff, 0xfe) || FileBytes.startsWith(bytes, 0xfe, 0xff)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // Without a mark, UTF-16 shows in the zero byte of each digit, separator and line end.
    int[] zeros = new int[2];
    int length = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < length; i++) {
      zeros[i & 1] += bytes[i] == 0 ? 1 : 0;
    }
    int more = Math.max(zeros[0], zeros[1]);
    if (more > length / 16 && more > 4 * Math.min(zeros[0], zeros[1])) {
      return Optional.of(more == zeros[0] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  /** UTF-8 if the bytes fit it; else the chosen encoding, the one that XML declares, or a guess. */
  private static Charset unmarked(InputFile file, byte[] bytes, Optional<Charset> chosen) {
    int fault = faultyLine(bytes, StandardCharsets.UTF_8);
    if (fault < 0 || chosen.isPresent()) {
      return fault < 0 ? StandardCharsets.UTF_8 : chosen.get();
    }
    Matcher declared =
        DECLARED.matcher(
            new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1));
    if (declared.lookingAt()
        && !declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")
        && Charset.isSupported(declared.group(1))) {
      return Charset.forName(declared.group(1));
    }
    // If a file that is partly UTF-8 were read as a code page, one name could become two.
    if (new String(bytes, StandardCharsets.UTF_8).chars().anyMatch(c -> c >= 0x80 && c != 0xfffd)) {
      throw file.fault(
          fault,
          "is not UTF-8, though other text in the file seems to be. Save it all as UTF-8; a network"
              + " in one other encoding can be read with --encoding.");
    }
    Charset guess = faultyLine(bytes, WINDOWS) < 0 ? WINDOWS : StandardCharsets.ISO_8859_1;
    file.notice("not Unicode, so read as " + guess + "; if names look wrong, give --encoding.");
    return guess;
  }

  /** The line of the first bytes that are not text in this encoding, or -1. */
  private static int faultyLine(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError()
        ? (int) (new String(bytes, 0, in.position(), charset) + ".").lines().count()
        : -1;
  }
}
