package io.github.bitprobe.derandomize;

import io.github.bitprobe.hash.SubsetXor;

/**
 * A score of the seeds of a sample space, held as a sum of parities: each subset of the seed's bits
 * has a coefficient, which counts positively where the subset's XOR is 0 and negatively where it is
 * 1. One Walsh-Hadamard transform turns the coefficients into the scores of all the seeds.
 */
final class Spectrum {
  private final SubsetXor space;
  private final long[] values;

  Spectrum(SubsetXor space) {
    this.space = space;
    values = new long[1 << space.seedBits()];
  }

  void add(long subset, long coefficient) {
    values[(int) subset] += coefficient;
  }

  /** Returns the bits of the least seed with the highest score. Call it once. */
  boolean[] bestPoint() {
    for (int half = 1; half < values.length; half *= 2) {
      for (int start = 0; start < values.length; start += 2 * half) {
        for (int i = start; i < start + half; i++) {
          long low = values[i];
          long high = values[i + half];
          values[i] = low + high;
          values[i + half] = low - high;
        }
      }
    }
    int best = 0;
    for (int seed = 1; seed < values.length; seed++) {
      if (values[seed] > values[best]) {
        best = seed;
      }
    }
    boolean[] point = new boolean[(int) space.count()];
    for (int i = 0; i < point.length; i++) {
      point[i] = space.bit(best, i);
    }
    return point;
  }
}
