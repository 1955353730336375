package io.github.bitprobe.redis;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * One published copy of a file, cut into the strings {@code NAME:ID:0}, {@code NAME:ID:1} and so
 * on. These chunks never change, and no id is used twice, which is what pins a reader's version.
 *
 * @param id sixteen random hex digits
 * @param size the length of the file
 */
record Generation(String id, long size) {
  /** The distance between the starts of chunks. Whole pages, so that no page is split. */
  static final int STRIDE = (1 << 20) - 4096;

  /**
   * How much of the next chunk each repeats, so that no short read is split either. It leaves 63
   * bytes of a 1 MiB allocation for Redis's header: one byte over, and jemalloc takes 1.25 MiB.
   */
  static final int OVERLAP = 4032;

  /** The byte that ends every chunk. A bit-field read of a lost chunk finds a zero there. */
  static final int END_MARK = 0xff;

  /** Keeps chunk numbers within an int. */
  static final long LARGEST_FILE = 1_000_000_000_000_000L;

  static int chunkAt(long offset) {
    return (int) (offset / STRIDE);
  }

  static long startOf(int chunk) {
    return (long) chunk * STRIDE;
  }

  int chunks() {
    return chunkAt(size + STRIDE - 1);
  }

  /** Returns how many of the file's bytes a chunk holds. */
  int lengthOf(int chunk) {
    return (int) Math.min(STRIDE + OVERLAP, size - startOf(chunk));
  }

  byte[] keyOf(byte[] name, int chunk) {
    byte[] suffix = (":" + id + ":" + chunk).getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.allocate(name.length + suffix.length).put(name).put(suffix).array();
  }
}
