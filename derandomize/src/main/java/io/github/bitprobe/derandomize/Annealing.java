package io.github.bitprobe.derandomize;

import java.util.Arrays;

/**
 * Simulated annealing on a fixed schedule, with a fixed sequence in place of coins. Its effort is
 * counted in steps, never in time, so the result is the same on every machine.
 */
final class Annealing {
  private static final long STEPS = 200_000_000;
  private static final long MIN_SWEEPS = 20;
  private static final long MAX_SWEEPS = 10_000;

  /** Relative to the mean gain or loss of a flip: about where a random graph starts to order. */
  private static final double FIRST_TEMPERATURE = 0.6;

  private static final int QUANTILE_BITS = 12;

  /** The quantiles of the exponential distribution: the loss allowed at temperature 1. */
  private static final double[] ALLOWED_LOSS = new double[1 << QUANTILE_BITS];

  static {
    Arrays.setAll(ALLOWED_LOSS, i -> -StrictMath.log((i + 0.5) / ALLOWED_LOSS.length));
  }

  private final Landscape landscape;
  private final boolean[] bits;
  private long sequence;

  private Annealing(Landscape landscape) {
    this.landscape = landscape;
    bits = landscape.bits();
  }

  /** Returns bits whose score is no lower than that of the landscape's first ones. */
  static boolean[] improve(Landscape landscape) {
    long sweeps = STEPS / Math.max(1, landscape.sweepCost());
    sweeps = Math.max(MIN_SWEEPS, Math.min(MAX_SWEEPS, sweeps));
    Annealing annealing = new Annealing(landscape);
    annealing.moveTo(annealing.cool(sweeps));
    annealing.climb(sweeps);
    return landscape.bits();
  }

  /** Returns the best bits seen between two sweeps. */
  private boolean[] cool(long sweeps) {
    double meanChange = 0;
    for (int bit = 0; bit < bits.length; bit++) {
      meanChange += (double) Math.abs(landscape.gain(bit)) / bits.length;
    }
    boolean[] best = bits.clone();
    long lead = 0;
    for (long left = sweeps - 1; left >= 0; left--) {
      lead += sweep(FIRST_TEMPERATURE * meanChange * (double) left / (double) sweeps);
      if (lead > 0) {
        System.arraycopy(bits, 0, best, 0, bits.length);
        lead = 0;
      }
    }
    return best;
  }

  private long sweep(double temperature) {
    long total = 0;
    for (int bit = 0; bit < bits.length; bit++) {
      // Knuth's linear congruential sequence, of which only the top bits are used.
      sequence = sequence * 6364136223846793005L + 1442695040888963407L;
      double allowed = temperature * ALLOWED_LOSS[(int) (sequence >>> -QUANTILE_BITS)];
      long gain = landscape.gain(bit);
      if ((double) gain >= -allowed) {
        landscape.flip(bit);
        total += gain;
      }
    }
    return total;
  }

  private void moveTo(boolean[] target) {
    for (int bit = 0; bit < bits.length; bit++) {
      if (bits[bit] != target[bit]) {
        landscape.flip(bit);
      }
    }
  }

  /** Takes every gain. The sweeps are limited, as weights can make a climb exponentially long. */
  private void climb(long sweeps) {
    boolean moved = true;
    for (long sweep = 0; moved && sweep < sweeps; sweep++) {
      moved = false;
      for (int bit = 0; bit < bits.length; bit++) {
        if (landscape.gain(bit) > 0) {
          landscape.flip(bit);
          moved = true;
        }
      }
    }
  }
}
