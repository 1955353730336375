package io.github.bitprobe.hash;

import java.util.function.LongSupplier;

/**
 * The function {@code slope * x + offset} over a field. With uniform coefficients, its values at
 * any two keys are uniform and independent (Kopparty, Section 4).
 *
 * <p>That holds only for keys in the field: x and x + p collide modulo p whatever the coefficients,
 * so such keys are refused. For a small range, hash in a field that holds every key and shorten the
 * value. Any j bits of it are exactly pairwise independent in a binary field. In a prime field with
 * a slope other than 0, the values modulo m collide with probability at most 1/m.
 *
 * @param field the field of keys and values
 * @param slope the coefficient of x
 * @param offset the constant term
 */
public record AffineHash(Field field, long slope, long offset) {

  /** Throws {@link IllegalArgumentException} unless both coefficients are in the field. */
  public AffineHash {
    Checks.element(field, "the slope", slope);
    Checks.element(field, "the offset", offset);
  }

  /** Draws the offset and then the slope, which may be 0, by {@link Field#random}. */
  public static AffineHash random(Field field, LongSupplier words) {
    long offset = field.random(words);
    return new AffineHash(field, field.random(words), offset);
  }

  /**
   * Returns the value at a key.
   *
   * @throws IllegalArgumentException if the key is not in the field
   */
  public long apply(long key) {
    return field.add(field.multiply(slope, Checks.element(field, "the key", key)), offset);
  }
}
