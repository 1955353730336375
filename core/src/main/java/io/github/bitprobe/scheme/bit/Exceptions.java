package io.github.bitprobe.scheme.bit;

import io.github.bitprobe.bits.Bits;
import io.github.bitprobe.bits.Mix;
import io.github.bitprobe.error.DamagedSetException;
import io.github.bitprobe.key.Universe;
import io.github.bitprobe.scheme.Stored;
import io.github.bitprobe.scheme.WordReader;
import io.github.bitprobe.scheme.WordWriter;
import java.util.Arrays;

/** The few non-members with too many hits, listed in the cached word and refused outright. */
public final class Exceptions {
  public static final Exceptions NONE = new Exceptions(new long[0]);

  /** More would slow a probe for little gain in size. */
  public static final int MAX_COUNT = 1 << 14;

  private static final int FILTER_BITS_PER_KEY = 64;

  private final long[] points;

  /**
   * One hashed bit per exception, so that nearly every query is cleared by one predictable test.
   */
  private final long[] filter;

  private final int shift;

  /** Takes distinct points below 2^63, ascending. */
  public Exceptions(long[] points) {
    this.points = points;
    int filterLog = Bits.width(Math.max(1L, points.length) * FILTER_BITS_PER_KEY - 1);
    shift = Long.SIZE - filterLog;
    filter = new long[1 << (filterLog - 6)];
    for (long point : points) {
      long bit = (point * Mix.GOLDEN) >>> shift;
      filter[(int) (bit >>> 6)] |= 1L << bit;
    }
  }

  /** The stored size of one exception. */
  public static int bytesEach(Universe universe) {
    return (int) Bits.ceilDiv(universe.bits(), Byte.SIZE);
  }

  /** Reads the rest of a cached word. */
  public static Exceptions read(WordReader word, Stored stored) throws DamagedSetException {
    Universe universe = stored.universe();
    int count = word.remaining() / bytesEach(universe);
    stored.require(
        count == 0 || (count <= MAX_COUNT && universe.bits() < 64), "the exception list");
    long[] points = new long[count];
    for (int i = 0; i < count; i++) {
      points[i] = word.number(bytesEach(universe));
      boolean ascending = i == 0 || points[i] > points[i - 1];
      stored.require(ascending && universe.contains(0, points[i]), "the exception list");
    }
    word.end();
    return new Exceptions(points);
  }

  /** Ends a cached word. */
  public void write(WordWriter word, Universe universe) {
    for (long point : points) {
      word.number(point, bytesEach(universe));
    }
  }

  /** Only a narrow universe has exceptions, so the low half of a point is all that counts. */
  public boolean contains(long point) {
    long bit = (point * Mix.GOLDEN) >>> shift;
    return (filter[(int) (bit >>> 6)] >>> bit & 1) != 0 && Arrays.binarySearch(points, point) >= 0;
  }
}
