package io.github.bitprobe.hash;

import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * Siegel's highly independent hashing in Thorup's practical form. An index is split into c
 * characters. Each picks a row of D characters from a table of its own, and the XOR of those rows
 * is D derived characters. Each of these picks a word from a second table of its own, and the block
 * is the XOR of those words. The time is the same whatever the independence.
 *
 * <p>If every set of at most k indices has a derived character that just one of them takes, any k
 * blocks are independent. That is a property of the first tables, which random ones have with high
 * probability if D is large enough; it is not checked. Thorup proves it for D = 6c and k up to
 * 2^(b/(5c)), with characters of b bits, as b grows.
 */
public final class DoubleTabulation implements Generator {
  private static final int MAX_CHARACTER_BITS = 16;
  private static final int MAX_INDEX_BITS = 62;
  private static final int MAX_DERIVED = 64;

  /** Derived characters lie in lanes of 16 bits, so that one XOR serves four. */
  private static final int LANES = Long.SIZE / MAX_CHARACTER_BITS;

  private final int characterBits;
  private final int characters;
  private final int derived;
  private final int rowWords;
  private final long[] first;
  private final long[] second;

  private DoubleTabulation(int characterBits, int characters, int derived, LongSupplier words) {
    this.characterBits = characterBits;
    this.characters = characters;
    this.derived = derived;
    rowWords = (derived + LANES - 1) / LANES;
    first = draw((characters * rowWords) << characterBits, words);
    second = draw(derived << characterBits, words);
  }

  /**
   * Draws tables for at least {@code outputBits} bits, as {@link #random} does. They have the
   * fewest characters c of at most 16 bits, but at least two; the narrowest characters of at least
   * 8 bits; and D = 10c. For 2^32 blocks that is 15 MiB, and for 2^34 it is 1.7 MiB.
   *
   * @param outputBits from 0 to 2^60
   */
  public static DoubleTabulation forBits(long outputBits, LongSupplier words) {
    long blocks = Checks.blocksFor(outputBits, Long.SIZE);
    int indexBits = Long.SIZE - Long.numberOfLeadingZeros(blocks - 1);
    int characters = Math.max(2, (indexBits + MAX_CHARACTER_BITS - 1) / MAX_CHARACTER_BITS);
    int characterBits = Math.max(Byte.SIZE, (indexBits + characters - 1) / characters);
    return random(characterBits, characters, 10 * characters, words);
  }

  /**
   * Draws the first tables, from the lowest character's on, and then the second tables, each in the
   * order of its rows. A row of a first table is ceil(D/4) words, and its character j is the low b
   * bits of the 16 that start at bit 16j. A row of a second table is one word.
   *
   * @param characterBits b, from 1 to 16
   * @param characters c, with bc from 1 to 62; there are 2^(bc) blocks of 64 bits
   * @param derived D, from 1 to 64
   */
  public static DoubleTabulation random(
      int characterBits, int characters, int derived, LongSupplier words) {
    Checks.range("the bits in a character", characterBits, 1, MAX_CHARACTER_BITS);
    Checks.range("the number of characters", characters, 1, MAX_INDEX_BITS / characterBits);
    Checks.range("the number of derived characters", derived, 1, MAX_DERIVED);
    return new DoubleTabulation(characterBits, characters, derived, words);
  }

  private static long[] draw(int count, LongSupplier words) {
    long[] table = new long[count];
    for (int i = 0; i < count; i++) {
      table[i] = words.getAsLong();
    }
    return table;
  }

  @Override
  public long block(long index) {
    Objects.checkIndex(index, length());
    int mask = (1 << characterBits) - 1;
    long block = 0;
    for (int word = 0; word < rowWords; word++) {
      long lanes = 0;
      for (int i = 0; i < characters; i++) {
        int character = (int) (index >>> (i * characterBits)) & mask;
        lanes ^= first[((i << characterBits) + character) * rowWords + word];
      }
      int end = Math.min(derived, (word + 1) * LANES);
      for (int j = word * LANES; j < end; j++) {
        block ^= second[(j << characterBits) + ((int) lanes & mask)];
        lanes >>>= MAX_CHARACTER_BITS;
      }
    }
    return block;
  }

  @Override
  public int blockBits() {
    return Long.SIZE;
  }

  @Override
  public long length() {
    return 1L << (characterBits * characters);
  }

  @Override
  public long seedBits() {
    return ((long) derived * (characters * characterBits + Long.SIZE)) << characterBits;
  }
}
