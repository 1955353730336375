package io.github.bitprobe.hash;

import java.util.Objects;

/**
 * A long string of pseudo-random bits from a short seed, any part of which can be read without
 * computing the rest. The string is the blocks in order, each with its lowest bit first.
 *
 * <p>Each generator states what it guarantees. None is cryptographic.
 */
public interface Generator {

  /**
   * Returns a block in the low {@link #blockBits()} bits of a word whose other bits are 0.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code length() - 1}
   */
  long block(long index);

  /** Returns the number of bits in a block, from 1 to 64. */
  int blockBits();

  /** Returns the number of blocks. */
  long length();

  /** Returns the number of random bits that define the string. */
  long seedBits();

  /**
   * Returns {@code count} bits of the string, with the one at {@code offset} lowest.
   *
   * @throws IndexOutOfBoundsException unless the count is from 0 to 64 and the string has the bits
   */
  default long bits(long offset, int count) {
    Objects.checkIndex(count, Long.SIZE + 1);
    Objects.checkIndex(offset, Long.MAX_VALUE);
    if (count == 0) {
      return 0;
    }
    int width = blockBits();
    long index = offset / width;
    int skipped = (int) (offset % width);
    long result = block(index) >>> skipped;
    for (int filled = width - skipped; filled < count; filled += width) {
      result |= block(++index) << filled;
    }
    return result & (-1L >>> -count);
  }
}
