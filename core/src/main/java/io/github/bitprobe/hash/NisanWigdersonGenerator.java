package io.github.bitprobe.hash;

import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * The Nisan-Wigderson generator with parity as its hard function, which fools circuits of constant
 * depth as its seed grows. The seed is a q by q array z of bits, q prime. The base-q digits of i
 * are the coefficients of a polynomial p of degree below k, and output bit i is the XOR over y of
 * z[y][p(y)]. There are q^k bits.
 *
 * <p>Two bits share at most k - 1 seed bits, so any 1 + (q - 1)/(k - 1) of them are independent. A
 * block is the q bits that differ only in the constant term: the XOR of q rotated rows, which costs
 * no more than a single bit.
 *
 * <p>The map is linear, and every block has the parity of the whole seed. It is no general-purpose
 * generator: check what is built from it.
 */
public final class NisanWigdersonGenerator implements Generator {
  /** The largest prime whose rows fit a word. */
  private static final int MAX_PRIME = 61;

  /** Keeps q^k within a word for every q. */
  private static final int MAX_TERMS = 10;

  private static final long MAX_OUTPUT_BITS = 1L << 59;

  private final PrimeField field;
  private final int size;
  private final long length;

  /** At y * q + r, row y of the seed with its bit r lowest. */
  private final long[] rotations;

  private NisanWigdersonGenerator(int prime, int terms, LongSupplier words) {
    field = PrimeField.of(prime);
    size = prime;
    long blocks = 1;
    for (int i = 1; i < terms; i++) {
      blocks *= prime;
    }
    length = blocks;
    rotations = new long[prime * prime];
    long mask = (1L << prime) - 1;
    for (int y = 0; y < prime; y++) {
      long row = words.getAsLong() & mask;
      for (int r = 0; r < prime; r++) {
        rotations[y * prime + r] = ((row >>> r) | (row << (prime - r))) & mask;
      }
    }
  }

  /**
   * Draws the generator with q = 61 and the least k that has {@code outputBits} bits, as {@link
   * #random} does.
   *
   * @param outputBits from 0 to 2^59
   */
  public static NisanWigdersonGenerator forBits(long outputBits, LongSupplier words) {
    Checks.range("the number of output bits", outputBits, 0, MAX_OUTPUT_BITS);
    int terms = 1;
    for (long bits = MAX_PRIME; bits < outputBits; bits *= MAX_PRIME) {
      terms++;
    }
    return random(MAX_PRIME, terms, words);
  }

  /**
   * Draws the rows z[0] to z[q - 1], each as the low q bits of one word.
   *
   * @param prime q, at most 61
   * @param terms k, from 1 to 10 and at most q
   */
  public static NisanWigdersonGenerator random(int prime, int terms, LongSupplier words) {
    Checks.range("the prime", prime, 2, MAX_PRIME);
    Checks.range("the number of terms", terms, 1, Math.min(prime, MAX_TERMS));
    return new NisanWigdersonGenerator(prime, terms, words);
  }

  @Override
  public long block(long index) {
    // The digits of the index are the coefficients of y, y^2, ...; here a byte each, the last
    // lowest. The coefficient of y is kept apart, as nine may not fit a word.
    long linear = field.reduce(Objects.checkIndex(index, length));
    long higher = 0;
    int count = 0;
    for (long rest = index / size; rest != 0; rest /= size) {
      higher = (higher << Byte.SIZE) | field.reduce(rest);
      count++;
    }
    long block = 0;
    for (int y = 0; y < size; y++) {
      // The value is below q^k, so one reduction at the end is enough.
      long value = 0;
      for (int i = 0; i < count; i++) {
        value = (value + ((higher >>> (Byte.SIZE * i)) & 0xff)) * y;
      }
      block ^= rotations[y * size + (int) field.reduce((value + linear) * y)];
    }
    return block;
  }

  @Override
  public int blockBits() {
    return size;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public long seedBits() {
    return (long) size * size;
  }
}
