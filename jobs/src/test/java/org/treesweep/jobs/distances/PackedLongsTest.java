package org.treesweep.jobs.distances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PackedLongsTest {
  @Test
  void zerosNarrowAndWideWordsComeBackAsTheyWere() {
    Random random = new Random(1);
    for (int length : new int[] {0, 1, 63, 64, 65, 1023, 1024, 1025, 5000}) {
      for (int bits : new int[] {1, 31, 32, 33, 64}) {
        long[] words = new long[length];
        Arrays.setAll(
            words,
            i ->
                i / 1024 == 2 || (bits < 64 && i % 5 == 0) ? 0 : random.nextLong() >>> (64 - bits));
        assertThat(PackedLongs.unpack(PackedLongs.pack(Arrays.copyOf(words, length + 3), length)))
            .isEqualTo(words);
      }
    }
  }
}
