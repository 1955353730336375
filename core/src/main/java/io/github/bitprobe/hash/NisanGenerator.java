package io.github.bitprobe.hash;

import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * Nisan's generator for computations of small memory. The seed is an element x and k pairwise
 * independent functions. G_0(x) is x, and G_j(x) is G_(j-1)(x) followed by G_(j-1)(h_j(x)), so G_k
 * has 2^k blocks. A block takes a multiplication for each one in its index.
 *
 * <p>The output fools a machine that reads it once, in order, if both k and the machine's memory in
 * bits are a small fraction of a block's width. Few uses meet that with blocks of one word, so
 * check what is built from it. Each block is uniform, but two need not be independent.
 */
public final class NisanGenerator implements Generator {
  private static final int MAX_LEVELS = 62;

  private final Field field;
  private final long start;
  private final AffineHash[] functions;

  private NisanGenerator(Field field, int levels, LongSupplier words) {
    this.field = field;
    start = field.random(words);
    functions = new AffineHash[levels];
    for (int j = 0; j < levels; j++) {
      functions[j] = AffineHash.random(field, words);
    }
  }

  /**
   * Draws the generator with the fewest levels that has {@code outputBits} bits, in blocks of 61
   * over {@link PrimeField#MERSENNE_61}, as {@link #random} does.
   *
   * @param outputBits from 0 to 2^60
   */
  public static NisanGenerator forBits(long outputBits, LongSupplier words) {
    Field field = PrimeField.MERSENNE_61;
    long blocks = Checks.blocksFor(outputBits, field.bits());
    return random(field, Long.SIZE - Long.numberOfLeadingZeros(blocks - 1), words);
  }

  /**
   * Draws x by {@link Field#random}, and then h_1 to h_k by {@link AffineHash#random}.
   *
   * @param field a binary field, or one of 2^w - 1 elements, where no block is all ones
   * @param levels k, from 0 to 62
   */
  public static NisanGenerator random(Field field, int levels, LongSupplier words) {
    Checks.fillsItsBits(field);
    Checks.range("the number of levels", levels, 0, MAX_LEVELS);
    return new NisanGenerator(field, levels, words);
  }

  @Override
  public long block(long index) {
    long value = start;
    long rest = Objects.checkIndex(index, length());
    while (rest != 0) {
      int level = Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
      value = functions[level].apply(value);
      rest ^= 1L << level;
    }
    return value;
  }

  @Override
  public int blockBits() {
    return field.bits();
  }

  @Override
  public long length() {
    return 1L << functions.length;
  }

  @Override
  public long seedBits() {
    return (2L * functions.length + 1) * field.bits();
  }
}
