package org.treesweep.jobs.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;

/** Parquet's encoding of small numbers, as runs of one number and groups of packed bits. */
final class HybridRuns {
  /** Parquet packs bits in groups of so many values. */
  private static final int GROUP = 8;

  private HybridRuns() {}

  /** One number, many times over. */
  static BytesInput repeat(int number, int times, int bits) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    repeat(number, times, bits, out);
    return BytesInput.from(out.toByteArray());
  }

  private static void repeat(int number, int times, int bits, ByteArrayOutputStream out)
      throws IOException {
    BytesUtils.writeUnsignedVarInt(times << 1, out);
    BytesUtils.writeIntLittleEndianPaddedOnBitWidth(out, number, bits);
  }

  /** The first {@code count} numbers. */
  static BytesInput encode(char[] numbers, int count, int bits) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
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
        out.writeBytes(pack(numbers, at, Math.min(end, count), bits));
      }
      at = end;
    }
    return BytesInput.from(out.toByteArray());
  }

  /** Packs numbers into whole groups, lowest bit first. The last group is filled up with zeros. */
  static byte[] pack(char[] numbers, int from, int to, int bits) {
    byte[] bytes = new byte[(to - from + GROUP - 1) / GROUP * bits];
    int waiting = 0;
    int held = 0;
    int size = 0;
    for (int i = from; size < bytes.length; i++) {
      waiting |= (i < to ? numbers[i] : 0) << held;
      for (held += bits; held >= Byte.SIZE; held -= Byte.SIZE) {
        bytes[size++] = (byte) waiting;
        waiting >>>= Byte.SIZE;
      }
    }
    return bytes;
  }

  private static int endOfRun(char[] numbers, int start, int limit) {
    int end = start + 1;
    while (end < limit && numbers[end] == numbers[start]) {
      end++;
    }
    return end;
  }
}
