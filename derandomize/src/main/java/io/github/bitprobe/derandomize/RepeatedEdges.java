package io.github.bitprobe.derandomize;

import java.util.Arrays;

/** Merges the lines of a file that join the same two vertices, by the rules of Graph.read. */
final class RepeatedEdges {
  private final Edges listed;
  private final boolean weighted;
  private long mirrored;
  private long added;

  RepeatedEdges(Edges listed, boolean weighted) {
    this.listed = listed;
    this.weighted = weighted;
  }

  /** Returns how many lines only said again what another says. */
  long mirrored() {
    return mirrored;
  }

  /** Returns how many lines added their weight to another's. */
  long added() {
    return added;
  }

  /** Returns one edge for each pair, sorted by its lower and then its higher end. */
  Edges merge(int vertices) {
    int[] starts = new int[vertices + 1];
    for (int i = 0; i < listed.count; i++) {
      starts[Math.min(listed.from[i], listed.to[i])]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    // Grouped by the lower end, each entry is the higher end above the line's index.
    long[] entries = new long[listed.count];
    for (int i = 0; i < listed.count; i++) {
      long higher = Math.max(listed.from[i], listed.to[i]);
      entries[--starts[Math.min(listed.from[i], listed.to[i])]] = (higher << 32) | i;
    }
    Edges merged = new Edges(listed.count);
    for (int lower = 0; lower < vertices; lower++) {
      int end = starts[lower + 1];
      Arrays.sort(entries, starts[lower], end);
      for (int first = starts[lower], next = first; first < end; first = next) {
        int higher = (int) (entries[first] >>> 32);
        while (next < end && entries[next] >>> 32 == higher) {
          next++;
        }
        merged.add(lower, higher, weightOfPair(entries, first, next));
      }
    }
    return merged;
  }

  private long weightOfPair(long[] entries, int first, int end) {
    int lines = end - first;
    if (lines == 1 || !weighted) {
      mirrored += lines - 1;
      return listed.weights[(int) entries[first]];
    }
    // With the direction below the weight, the lines of one weight sort together.
    long[] keys = new long[lines];
    for (int i = 0; i < lines; i++) {
      int line = (int) entries[first + i];
      keys[i] = 2 * listed.weights[line] + (listed.from[line] < listed.to[line] ? 0 : 1);
    }
    Arrays.sort(keys);
    long sum = 0;
    int kept = 0;
    int unmatched = 0;
    for (int i = 0; i < lines; i++) {
      if (i > 0 && keys[i] >> 1 != keys[i - 1] >> 1) {
        unmatched = 0;
      }
      boolean upward = (keys[i] & 1) == 0;
      if (upward || unmatched == 0) {
        sum += keys[i] >> 1;
        kept++;
        unmatched += upward ? 1 : 0;
      } else {
        unmatched--;
      }
    }
    mirrored += lines - kept;
    added += kept - 1;
    return sum;
  }
}
