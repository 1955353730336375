package io.github.bitprobe.hash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MultiplyShiftTest {
  @Test
  void agreesWithBigInteger() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      long[] coefficients = random.longs(5).toArray();
      BigInteger key = new BigInteger(128, random);
      BigInteger sum = BigInteger.valueOf(coefficients[0]);
      for (int limb = 0; limb < 4; limb++) {
        BigInteger x = key.shiftRight(32 * limb).mod(BigInteger.ONE.shiftLeft(32));
        sum = sum.add(x.multiply(BigInteger.valueOf(coefficients[limb + 1])));
      }
      assertThat(
              MultiplyShift.of(coefficients).hash(key.shiftRight(64).longValue(), key.longValue()))
          .isEqualTo(sum.longValue());
    }
  }

  /**
   * Coefficients of 5 top bits compute modulo 2^5: with limbs of 2 bits, 4 bits are independent.
   */
  @Test
  void topBitsArePairwiseIndependent() {
    int[][] outcomes = new int[16 * 16][16 * 16];
    for (long c = 0; c < 1 << 15; c++) {
      MultiplyShift hash = MultiplyShift.of(c << 59, c >> 5 << 59, 0, 0, c >> 10 << 59);
      int[] values = new int[16];
      for (int key = 0; key < 16; key++) {
        values[key] = (int) hash.bucket((long) (key >> 2) << 32, key & 3, 16);
      }
      for (int x = 0; x < 16; x++) {
        for (int y = 0; y < x; y++) {
          outcomes[16 * x + y][16 * values[x] + values[y]]++;
        }
      }
    }
    for (int x = 0; x < 16; x++) {
      for (int y = 0; y < x; y++) {
        assertThat(outcomes[16 * x + y]).containsOnly((1 << 15) / 256);
      }
    }
  }

  /** Independent uniform tops collide as often as the squares of the buckets' shares add up to. */
  @Test
  void collisionProbabilityCountsTheUnevenBuckets() {
    for (long buckets : new long[] {1, 3, 64, 1000, 192 * 4999, 3L << 22}) {
      double sum = 0;
      for (long bucket = 0, first = 0; bucket < buckets; bucket++) {
        long next = (((bucket + 1) << 32) + buckets - 1) / buckets;
        sum += (double) (next - first) * (double) (next - first);
        first = next;
      }
      assertThat(MultiplyShift.collisionProbability(buckets))
          .isCloseTo(sum / 0x1p64, withinPercentage(1e-8));
    }
    // Of 3 * 2^30 buckets, a third take two values and the rest one.
    assertThat(MultiplyShift.collisionProbability(3L << 30))
        .isCloseTo(6.0 / 0x1p34, withinPercentage(1e-10));
  }
}
