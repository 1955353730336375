package io.github.bitprobe.scheme.bit;

import io.github.bitprobe.scheme.Job;

/** How long a build of a scheme for study may take, in modelled seconds on one core. */
public final class Patience {
  /** For a user who asked for the scheme. */
  public static final double NAMED_SECONDS = 120;

  private static final double CHOSEN_SECONDS = 10;

  private Patience() {}

  public static double seconds(Job job) {
    return job.named() ? NAMED_SECONDS : CHOSEN_SECONDS;
  }
}
