package io.github.bitprobe.hash;

import java.util.function.LongSupplier;

/**
 * A polynomial of degree below k over a field. With uniform coefficients, its values at any k keys
 * are uniform and independent (Kopparty, Section 4). As for {@link AffineHash}, the field must hold
 * every key.
 */
public final class PolynomialHash {
  private static final int MAX_INDEPENDENCE = 1 << 20;

  private final Field field;
  private final long[] coefficients;

  private PolynomialHash(Field field, long[] coefficients) {
    this.field = field;
    this.coefficients = coefficients;
  }

  /**
   * Returns the polynomial with these coefficients, the constant term first.
   *
   * @throws IllegalArgumentException if one of them is not in the field
   */
  public static PolynomialHash of(Field field, long... coefficients) {
    long[] copy = coefficients.clone();
    for (long coefficient : copy) {
      Checks.element(field, "the coefficient", coefficient);
    }
    return new PolynomialHash(field, copy);
  }

  /**
   * Draws k coefficients by {@link Field#random}, the constant term first.
   *
   * @param independence k, from 1 to 2^20
   */
  public static PolynomialHash random(Field field, int independence, LongSupplier words) {
    Checks.range("the independence", independence, 1, MAX_INDEPENDENCE);
    long[] coefficients = new long[independence];
    for (int i = 0; i < independence; i++) {
      coefficients[i] = field.random(words);
    }
    return new PolynomialHash(field, coefficients);
  }

  /**
   * Returns the value at a key.
   *
   * @throws IllegalArgumentException if the key is not in the field
   */
  public long apply(long key) {
    Checks.element(field, "the key", key);
    // Horner's rule in key^2, on the even and the odd terms: the two chains of products overlap.
    long square = field.multiply(key, key);
    int i = coefficients.length & ~1;
    long even = i < coefficients.length ? coefficients[i] : 0;
    long odd = 0;
    for (; i > 0; i -= 2) {
      odd = field.add(field.multiply(odd, square), coefficients[i - 1]);
      even = field.add(field.multiply(even, square), coefficients[i - 2]);
    }
    return field.add(field.multiply(odd, key), even);
  }

  /** Returns the field of keys and values. */
  public Field field() {
    return field;
  }

  /** Returns a copy of the coefficients, the constant term first. */
  public long[] coefficients() {
    return coefficients.clone();
  }
}
