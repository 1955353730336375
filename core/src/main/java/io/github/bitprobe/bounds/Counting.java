package io.github.bitprobe.bounds;

import java.math.BigInteger;
import java.util.function.Predicate;

/** Binomials, logarithms and searches on numbers past a word. */
final class Counting {
  /** From here on, three terms of Stirling's series are as good as a double. */
  private static final int STIRLING_FROM = 64;

  private Counting() {}

  static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  static double log2Binomial(BigInteger total, BigInteger chosen) {
    BigInteger fewer = chosen.min(total.subtract(chosen));
    double u = total.doubleValue();
    double k = fewer.doubleValue();
    if (k < STIRLING_FROM) {
      double bits = 0;
      for (int i = 0; i < k; i++) {
        bits += log2((u - i) / (i + 1));
      }
      return bits;
    }
    // The three log-factorials nearly cancel, so their leading terms are combined by hand.
    double rest = u - k;
    double nats =
        k * StrictMath.log(u / k)
            - rest * StrictMath.log1p(-k / u)
            + StrictMath.log(u / (2 * Math.PI * k * rest)) / 2
            + stirlingTail(u)
            - stirlingTail(k)
            - stirlingTail(rest);
    return nats / StrictMath.log(2);
  }

  private static double stirlingTail(double x) {
    double square = x * x;
    return (1.0 / 12 - (1.0 / 360 - 1.0 / 1260 / square) / square) / x;
  }

  /** Returns C(total, 0) + ... + C(total, most). */
  static BigInteger subsetsUpTo(BigInteger total, int most) {
    BigInteger sum = BigInteger.ONE;
    BigInteger term = BigInteger.ONE;
    for (int i = 0; i < most; i++) {
      term =
          term.multiply(total.subtract(BigInteger.valueOf(i))).divide(BigInteger.valueOf(i + 1L));
      sum = sum.add(term);
    }
    return sum;
  }

  /** Returns the least positive number that passes a test which all larger ones pass too. */
  static BigInteger least(Predicate<BigInteger> test) {
    int bits = 0;
    while (!test.test(BigInteger.ONE.shiftLeft(bits))) {
      bits++;
    }
    BigInteger greatestFailing = BigInteger.ZERO;
    for (int bit = bits - 1; bit >= 0; bit--) {
      if (!test.test(greatestFailing.setBit(bit))) {
        greatestFailing = greatestFailing.setBit(bit);
      }
    }
    return greatestFailing.add(BigInteger.ONE);
  }
}
