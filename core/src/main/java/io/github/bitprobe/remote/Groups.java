package io.github.bitprobe.remote;

import java.util.Arrays;

/** The positions of a batch, grouped by the request or the chunk that serves them. */
public final class Groups {
  private final int[] positions;
  private final int[] starts;

  /**
   * Groups positions by their labels, which are not negative. Groups follow their labels' order.
   */
  public Groups(int[] labels) {
    long[] sorted = new long[labels.length];
    Arrays.setAll(sorted, i -> (long) labels[i] << 32 | i);
    Arrays.sort(sorted);
    positions = new int[labels.length];
    int[] found = new int[labels.length + 1];
    int count = 0;
    for (int i = 0; i < sorted.length; i++) {
      positions[i] = (int) sorted[i];
      if (i == 0 || sorted[i] >>> 32 != sorted[i - 1] >>> 32) {
        found[count++] = i;
      }
    }
    found[count] = labels.length;
    starts = Arrays.copyOf(found, count + 1);
  }

  /** Returns the number of distinct labels. */
  public int count() {
    return starts.length - 1;
  }

  /** Returns the positions of one group, in order. */
  public int[] members(int group) {
    return Arrays.copyOfRange(positions, starts[group], starts[group + 1]);
  }
}
