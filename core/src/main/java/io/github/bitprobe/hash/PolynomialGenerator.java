package io.github.bitprobe.hash;

import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * The values of a random polynomial of degree below k at 0, 1, 2 and so on. Any k blocks are
 * independent and uniform over the field. By Braverman's theorem, independence polylogarithmic in a
 * circuit's size fools circuits of constant depth. A block takes k multiplications.
 */
public final class PolynomialGenerator implements Generator {
  private final PolynomialHash polynomial;
  private final int independence;
  private final long length;

  private PolynomialGenerator(Field field, int independence, long length, LongSupplier words) {
    this.polynomial = PolynomialHash.random(field, independence, words);
    this.independence = independence;
    this.length = length;
  }

  /**
   * Draws a generator of at least {@code outputBits} bits, in blocks of 61 over {@link
   * PrimeField#MERSENNE_61}, as {@link #random} does.
   *
   * @param outputBits from 0 to 2^60
   * @param independence k, from 1 to 2^20
   */
  public static PolynomialGenerator forBits(long outputBits, int independence, LongSupplier words) {
    Field field = PrimeField.MERSENNE_61;
    return random(field, independence, Checks.blocksFor(outputBits, field.bits()), words);
  }

  /**
   * Draws the polynomial as {@link PolynomialHash#random} does.
   *
   * @param field a binary field, or one of 2^w - 1 elements, where no block is all ones
   * @param independence k, from 1 to 2^20
   * @param length the number of blocks, from 1 to the size of the field
   */
  public static PolynomialGenerator random(
      Field field, int independence, long length, LongSupplier words) {
    Checks.fillsItsBits(field);
    Checks.range("the number of blocks", length, 1, Long.MAX_VALUE);
    Checks.element(field, "the last index", length - 1);
    return new PolynomialGenerator(field, independence, length, words);
  }

  @Override
  public long block(long index) {
    return polynomial.apply(Objects.checkIndex(index, length));
  }

  @Override
  public int blockBits() {
    return polynomial.field().bits();
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public long seedBits() {
    return (long) independence * blockBits();
  }
}
