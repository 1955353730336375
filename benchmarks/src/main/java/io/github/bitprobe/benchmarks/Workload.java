package io.github.bitprobe.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Distinct random keys of one kind, and queries of which half are members, in random order. */
final class Workload {
  /** Too many for a cache to hold their cells, or for a branch predictor to learn. */
  static final int QUERIES = 1 << 21;

  final Kind kind;
  final long[] keys;
  final String[] texts;

  enum Kind {
    INT32,
    INT64,
    TEXT
  }

  Workload(Kind kind, int size) {
    this.kind = kind;
    keys = new long[size];
    Arrays.setAll(keys, this::key);
    texts = kind == Kind.TEXT ? asText(keys) : new String[0];
  }

  long[] queries() {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, QUERIES)
        .mapToLong(i -> key(random.nextInt(keys.length) + (random.nextBoolean() ? 0 : keys.length)))
        .toArray();
  }

  /** E-mail addresses of about 25 characters. */
  static String[] asText(long[] keys) {
    return Arrays.stream(keys)
        .mapToObj(key -> Long.toUnsignedString(key, 36) + "@example.com")
        .toArray(String[]::new);
  }

  /** MurmurHash3's finalisers, which are bijections. */
  private long key(int index) {
    if (kind == Kind.INT32) {
      int key = (index ^ index >>> 16) * 0x85ebca6b;
      key = (key ^ key >>> 13) * 0xc2b2ae35;
      return Integer.toUnsignedLong(key ^ key >>> 16);
    }
    long key = (index + 1) * 0xff51afd7ed558ccdL;
    key = (key ^ key >>> 33) * 0xc4ceb9fe1a85ec53L;
    return key ^ key >>> 33;
  }
}
