package io.github.bitprobe.hash;

import org.jspecify.annotations.Nullable;

/**
 * The integers modulo a prime below 2^63.
 *
 * <p>No operation divides. Products are reduced by Barrett's method while they fit a word, by
 * folding for 2^61 - 1, and by Montgomery's method otherwise.
 */
public final class PrimeField implements Field {
  /** The largest prime that a field can have: 2^63 - 25. */
  public static final long MAX_PRIME = Long.MAX_VALUE - 24;

  private static final long MERSENNE = (1L << 61) - 1;

  /** The field of 2^61 - 1 elements, the quickest of the large ones. */
  public static final PrimeField MERSENNE_61 = new PrimeField(MERSENNE);

  /** The largest modulus whose square is below 2^63. */
  private static final long SMALL_LIMIT = 3_037_000_499L;

  /** No composite below 2^64 is a strong probable prime to all of these bases. */
  private static final long[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private final long prime;
  private final long reciprocal;
  private final long wordInverse;
  private final long radixSquared;

  /** The arithmetic holds for any odd modulus, which lets {@link #isPrime} use it. */
  private PrimeField(long modulus) {
    prime = modulus;
    reciprocal = Long.divideUnsigned(-1L, modulus);
    // Newton's iteration doubles the three low bits in which an odd number is its own inverse.
    long inverse = modulus;
    for (int i = 0; i < 5; i++) {
      inverse *= 2 - modulus * inverse;
    }
    wordInverse = inverse;
    long power = 1;
    for (int i = 0; i < 2 * Long.SIZE; i++) {
      power = add(power, power);
    }
    radixSquared = power;
  }

  /**
   * Returns the field of {@code prime} elements.
   *
   * @throws IllegalArgumentException if the number is not prime
   */
  public static PrimeField of(long prime) {
    if (!isPrime(prime)) {
      throw new IllegalArgumentException(prime + " is not prime; use PrimeField.atLeast");
    }
    return new PrimeField(prime);
  }

  /**
   * Returns the smallest prime field with at least {@code size} elements.
   *
   * @throws IllegalArgumentException if {@code size} exceeds {@link #MAX_PRIME}
   */
  public static PrimeField atLeast(long size) {
    return new PrimeField(leastPrimeAtLeast(size));
  }

  /**
   * Returns the least prime that is not below {@code bound}.
   *
   * @throws IllegalArgumentException if {@code bound} exceeds {@link #MAX_PRIME}
   */
  public static long leastPrimeAtLeast(long bound) {
    if (bound > MAX_PRIME) {
      throw new IllegalArgumentException("no prime lies between " + bound + " and 2^63");
    }
    long candidate = Math.max(2, bound);
    while (!isPrime(candidate)) {
      candidate++;
    }
    return candidate;
  }

  /** Tells, with certainty, whether a number is prime. */
  public static boolean isPrime(long number) {
    if (number < 2) {
      return false;
    }
    for (long witness : WITNESSES) {
      if (number % witness == 0) {
        return number == witness;
      }
    }
    PrimeField ring = new PrimeField(number);
    for (long witness : WITNESSES) {
      if (!ring.isStrongProbablePrime(witness)) {
        return false;
      }
    }
    return true;
  }

  private boolean isStrongProbablePrime(long base) {
    int twos = Long.numberOfTrailingZeros(prime - 1);
    long value = power(base, (prime - 1) >>> twos);
    if (value == 1) {
      return true;
    }
    for (int i = 1; i < twos && value != prime - 1; i++) {
      value = multiply(value, value);
    }
    return value == prime - 1;
  }

  /** Returns the number of elements. */
  public long prime() {
    return prime;
  }

  /** Returns a number that is not negative, modulo the prime. */
  public long reduce(long value) {
    // The estimated quotient is short by at most one.
    return lift(value - Math.multiplyHigh(value, reciprocal) * prime - prime);
  }

  @Override
  public long maxElement() {
    return prime - 1;
  }

  @Override
  public long add(long a, long b) {
    return lift(a - prime + b);
  }

  @Override
  public long subtract(long a, long b) {
    return lift(a - b);
  }

  @Override
  public long multiply(long a, long b) {
    if (prime <= SMALL_LIMIT) {
      return reduce(a * b);
    }
    if (prime == MERSENNE) {
      long low = a * b;
      return add(low & MERSENNE, (Math.multiplyHigh(a, b) << 3) | (low >>> 61));
    }
    return montgomery(montgomery(a, b), radixSquared);
  }

  /** Returns {@code a * b / 2^64}. */
  private long montgomery(long a, long b) {
    return lift(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * wordInverse, prime));
  }

  /** Maps -p .. p-1 onto the field without a branch. */
  private long lift(long value) {
    return value + ((value >> 63) & prime);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrimeField field && field.prime == prime;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(prime);
  }

  @Override
  public String toString() {
    return "GF(" + prime + ")";
  }
}
