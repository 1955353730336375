package io.github.bitprobe.hash;

import java.util.Arrays;

/**
 * Dietzfelbinger's multiply-add-shift, on a key of up to four 32-bit limbs x<sub>j</sub>, lowest
 * first: h(x) = (b + &Sigma; a<sub>j</sub> x<sub>j</sub>) mod 2<sup>64</sup>.
 *
 * <p>If b and the a<sub>j</sub> are uniform 64-bit words and every limb is below 2<sup>c</sup>, the
 * <em>top</em> 65 - c bits of h are pairwise independent. So the top 33 always are, and the low
 * bits must not be used. It needs no field, and is the fastest family here.
 */
public final class MultiplyShift {
  private static final int MAX_LIMBS = 4;
  private static final long LIMB = 0xffffffffL;

  private final long offset;
  private final long factor0;
  private final long factor1;
  private final long factor2;
  private final long factor3;

  private MultiplyShift(long[] coefficients) {
    offset = coefficients[0];
    factor0 = coefficients[1];
    factor1 = coefficients[2];
    factor2 = coefficients[3];
    factor3 = coefficients[4];
  }

  /**
   * Returns the member of the family with these coefficients.
   *
   * @param coefficients b, and then a factor for each of 1 to 4 limbs; higher limbs are ignored
   * @return the function
   */
  public static MultiplyShift of(long... coefficients) {
    Checks.range("the number of coefficients", coefficients.length, 2, MAX_LIMBS + 1);
    return new MultiplyShift(Arrays.copyOf(coefficients, MAX_LIMBS + 1));
  }

  /**
   * Returns the chance that two different keys get the same {@link #bucket}. It exceeds 1 / buckets
   * only because 2<sup>32</sup> values do not always share out evenly.
   *
   * @param buckets from 1 to 2<sup>32</sup>
   * @return the probability, over uniform coefficients
   */
  public static double collisionProbability(long buckets) {
    Checks.range("the number of buckets", buckets, 1, 1L << 32);
    double fuller = (double) ((1L << 32) % buckets);
    return (1 + fuller * (buckets - fuller) / 0x1p64) / buckets;
  }

  /**
   * Hashes a key of one limb.
   *
   * @param key unsigned
   * @return h(key), of which to use the top bits
   */
  public long hash(int key) {
    return offset + factor0 * (key & LIMB);
  }

  /**
   * Hashes a key of up to 128 bits.
   *
   * @param hi the high half of the key
   * @param lo its low half
   * @return h(key), of which to use the top bits
   */
  public long hash(long hi, long lo) {
    return hash((int) lo) + factor1 * (lo >>> 32) + factor2 * (hi & LIMB) + factor3 * (hi >>> 32);
  }

  /**
   * Scales the top 32 bits of a key's hash to a range.
   *
   * @param hi the high half of the key
   * @param lo its low half
   * @param buckets from 1 to 2<sup>32</sup>
   * @return a number below {@code buckets}
   */
  public long bucket(long hi, long lo, long buckets) {
    return ((hash(hi, lo) >>> 32) * buckets) >>> 32;
  }
}
