package io.github.bitprobe.hash;

import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * A small sample space of n bits, each the XOR of its own subset of a short seed (Kopparty, Section
 * 4). Over a uniform seed, bits are independent exactly when their subsets are linearly
 * independent. The space is small enough to search: its points are the seeds 0 to 2^{@link
 * #seedBits()} - 1.
 */
public final class SubsetXor {
  private static final long MAX_COUNT = 1L << 61;

  private final long count;

  /** The subset of bit 0; the others follow it in numerical order. */
  private final long firstSubset;

  private SubsetXor(long count, long firstSubset) {
    this.count = count;
    this.firstSubset = firstSubset;
  }

  /**
   * Returns pairwise independent bits from a seed of ceil(log2(count + 1)) bits. The subset of bit
   * i is i + 1, as the empty subset would give a constant.
   *
   * @param count the number of bits, from 0 to 2^61
   */
  public static SubsetXor pairwise(long count) {
    Checks.range("the number of bits", count, 0, MAX_COUNT);
    return new SubsetXor(count, 1);
  }

  /**
   * Returns 3-wise independent bits from a seed of ceil(log2 count) + 1 bits. The subset of bit i
   * is i together with the seed's top bit, so no odd number of subsets cancels. That is a third of
   * the seed that polynomials of degree 2 take.
   *
   * @param count the number of bits, from 0 to 2^61
   */
  public static SubsetXor threeWise(long count) {
    Checks.range("the number of bits", count, 0, MAX_COUNT);
    return new SubsetXor(count, count <= 1 ? 1 : Long.highestOneBit(count - 1) << 1);
  }

  /** Returns the number of bits in a point of the space. */
  public long count() {
    return count;
  }

  /** Returns the length of a seed. */
  public int seedBits() {
    return Long.SIZE - Long.numberOfLeadingZeros(firstSubset + count - 1);
  }

  /** Draws a seed: the low {@link #seedBits()} bits of one word. */
  public long randomSeed(LongSupplier words) {
    return words.getAsLong() & ((1L << seedBits()) - 1);
  }

  /** Returns, as a mask, the seed bits whose XOR is bit {@code index}. */
  public long subset(long index) {
    return firstSubset + Objects.checkIndex(index, count);
  }

  /** Returns bit {@code index} of the point that a seed names. */
  public boolean bit(long seed, long index) {
    return (Long.bitCount(seed & subset(index)) & 1) != 0;
  }
}
