package io.github.bitprobe.hash;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * GF(2^w) for w from 1 to 64. Bit i of an element is its coefficient of x^i.
 *
 * <p>The modulus is the irreducible polynomial of degree w that is least as a binary number, such
 * as {@code 0x11b} for w = 8. Up to w = 16 a product is three table look-ups; above, it takes a
 * step for each bit of the second factor. There is one instance for each width.
 */
public final class BinaryField implements Field {
  private static final int MAX_TABLE_WIDTH = 16;
  private static final Map<Integer, BinaryField> FIELDS = new ConcurrentHashMap<>();

  private final BinaryModulus modulus;
  private final boolean tabulated;

  /** The logarithm of 0 points into a run of zeros in {@link #powers}, which saves a branch. */
  private final int[] logarithms;

  private final char[] powers;

  private BinaryField(int width) {
    modulus = BinaryModulus.leastIrreducible(width);
    tabulated = width <= MAX_TABLE_WIDTH;
    int units = tabulated ? (1 << width) - 1 : 0;
    logarithms = new int[units + 1];
    powers = new char[4 * units + 1];
    if (tabulated) {
      int generator = 1;
      while (tabulatePowers(generator, units) < units) {
        generator++;
      }
      logarithms[0] = 2 * units;
    }
  }

  /**
   * Returns GF(2^width).
   *
   * @throws IllegalArgumentException unless the width is from 1 to 64
   */
  public static BinaryField of(int width) {
    Checks.range("the width of a binary field", width, 1, Long.SIZE);
    return FIELDS.computeIfAbsent(width, BinaryField::new);
  }

  /** Returns the element's order. The tables are complete if it is the number of units. */
  private int tabulatePowers(int element, int units) {
    int order = 0;
    int power = 1;
    do {
      logarithms[power] = order;
      powers[order] = (char) power;
      powers[order + units] = (char) power;
      power = (int) modulus.multiply(power, element);
      order++;
    } while (power != 1);
    return order;
  }

  /** Returns the modulus without its leading term x^w: {@code 0x1b} for w = 8. */
  public long modulusTail() {
    return modulus.tail();
  }

  @Override
  public long maxElement() {
    return -1L >>> -modulus.degree();
  }

  @Override
  public long add(long a, long b) {
    return a ^ b;
  }

  @Override
  public long subtract(long a, long b) {
    return a ^ b;
  }

  @Override
  public long multiply(long a, long b) {
    return tabulated ? powers[logarithms[(int) a] + logarithms[(int) b]] : modulus.multiply(a, b);
  }

  @Override
  public long inverse(long a) {
    return tabulated && a != 0
        ? powers[logarithms.length - 1 - logarithms[(int) a]]
        : Field.super.inverse(a);
  }

  @Override
  public String toString() {
    return "GF(2^" + modulus.degree() + ")";
  }
}
