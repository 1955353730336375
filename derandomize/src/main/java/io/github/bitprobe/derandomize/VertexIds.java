package io.github.bitprobe.derandomize;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers the sparse ids of a file 0, 1, 2 and so on, in the order in which they are met. */
final class VertexIds {
  /** Random, so that no file can crowd the table. The numbering does not depend on it. */
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  private long[] ids = new long[16];

  /** Open addressing, at most half full; a slot holds a number plus one. */
  private int[] slots = new int[32];

  private int count;

  int count() {
    return count;
  }

  int numberOf(long id) {
    int slot = find(id);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    ids[count++] = id;
    slots[slot] = count;
    if (count == ids.length) {
      ids = Arrays.copyOf(ids, 2 * count);
      slots = new int[4 * count];
      for (int i = 0; i < count; i++) {
        slots[find(ids[i])] = i + 1;
      }
    }
    return count - 1;
  }

  private int find(long id) {
    int mask = slots.length - 1;
    long mixed = id * multiplier;
    int slot = (int) (((mixed ^ (mixed >>> 32)) * multiplier) >>> 32) & mask;
    while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /**
   * Returns the ids in ascending order, and renumbers the edges to match, so that the order of a
   * file's lines does not change its cut.
   */
  long[] sort(Edges edges) {
    long[] sorted = Arrays.copyOf(ids, count);
    Arrays.sort(sorted);
    int[] ranks = new int[count];
    for (int rank = 0; rank < count; rank++) {
      ranks[numberOf(sorted[rank])] = rank;
    }
    for (int i = 0; i < edges.count; i++) {
      edges.from[i] = ranks[edges.from[i]];
      edges.to[i] = ranks[edges.to[i]];
    }
    return sorted;
  }
}
