package io.github.bitprobe.bounds;

import static io.github.bitprobe.bounds.Counting.log2;

import io.github.bitprobe.bounds.Bound.Kind;
import io.github.bitprobe.bounds.Bound.Scope;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Romashchenko's Theorems 2 (after Buhrman, Miltersen, Radhakrishnan and Venkatesh) and 10, on
 * schemes of one random probe. Both are orders of growth.
 *
 * <p>The printed conditions are asymptotic, and are made definite here. Theorem 2(b) is printed
 * with none, but passes U, which a bit vector achieves, unless n/e is limited as in part (a).
 */
final class OneProbeBounds {
  private final double n;
  private final double u;
  private final long probes;
  private final double error;

  OneProbeBounds(BigInteger count, BigInteger universe, long probes, double error) {
    n = count.doubleValue();
    u = universe.doubleValue();
    this.probes = probes;
    this.error = error;
  }

  List<Bound> all() {
    double ratio = n / error;
    boolean sparse = probes == 1 && error > 0 && n >= 1 && ratio * ratio * ratio < u;
    double twoSided = ratio * log2(u) / log2(1 / error);
    return List.of(
        order(
            "two_sided_order",
            Scope.ONE_PROBE,
            "n log U / (e log(1/e))",
            "q = 1, 0 < e < 1/2, 0 < n/e < U^(1/3)",
            "Theorem 2(a)",
            sparse && error < 0.5,
            twoSided),
        order(
            "one_sided_order",
            Scope.ONE_PROBE_ONE_SIDED,
            "(n/e)^2 log U / log(n/e)",
            "q = 1, 0 < e <= 1/2, 0 < n/e < U^(1/3)",
            "Theorem 2(b)",
            sparse && error <= 0.5,
            ratio * ratio * log2(u) / log2(ratio)),
        order(
            "cached_order",
            Scope.ONE_PROBE_CACHED,
            "n log U / (e log(1/e))",
            "q = 1, 0 < e < 1/2, n > log U, n/e < U^(1/3)",
            "Theorem 10",
            sparse && error < 0.5 && n > log2(u),
            twoSided));
  }

  /**
   * Theorem 10 counts a family of 2^(e n log(U/n^2)) sets, and needs many of them to share a cached
   * word. That is so while the word has at most half as many bits.
   */
  boolean isShortCache(long cachedBits) {
    return (double) cachedBits <= error * n * log2(u / (n * n)) / 2;
  }

  private static Bound order(
      String name,
      Scope scope,
      String formula,
      String conditions,
      String source,
      boolean holds,
      double bits) {
    return new Bound(
        name,
        Kind.ORDER_OF_GROWTH,
        scope,
        formula,
        conditions,
        "Romashchenko, " + source,
        holds ? Optional.of(BigDecimal.valueOf(bits)) : Optional.empty());
  }
}
