package io.github.bitprobe.members;

import io.github.bitprobe.bits.Bits;
import io.github.bitprobe.bits.Shuffle;
import io.github.bitprobe.key.Point;
import java.util.Arrays;

/** A growing buffer of keys as {@link Shuffle} gives them: a top and, if wide, a rest. */
public final class ShuffledKeys {
  private static final int INSERTION_LIMIT = 32;

  private final boolean wide;
  private long[] tops;
  private long[] rests;
  private int size;
  private long[] spareTops = {};
  private long[] spareRests = {};
  private int[] ends = {};

  public ShuffledKeys(boolean wide, int capacity) {
    this.wide = wide;
    tops = new long[capacity];
    rests = new long[wide ? capacity : 0];
  }

  public boolean isWide() {
    return wide;
  }

  public int size() {
    return size;
  }

  public long top(int index) {
    return tops[index];
  }

  public long rest(int index) {
    return wide ? rests[index] : 0;
  }

  public void add(long top, long rest) {
    if (size == tops.length) {
      tops = Arrays.copyOf(tops, size + size / 2 + 16);
      rests = wide ? Arrays.copyOf(rests, tops.length) : rests;
    }
    if (wide) {
      rests[size] = rest;
    }
    tops[size++] = top;
  }

  /** Appends the keys of {@code others} from index {@code from} on, if it has that many. */
  public void addAll(ShuffledKeys others, int from) {
    for (int i = from; i < others.size; i++) {
      add(others.top(i), others.rest(i));
    }
  }

  /** Whether the keys are in order, with no repeat. */
  public boolean isAscending() {
    for (int i = 1; i < size; i++) {
      if (Point.compare(tops[i - 1], rest(i - 1), tops[i], rest(i)) >= 0) {
        return false;
      }
    }
    return true;
  }

  public void clear() {
    size = 0;
  }

  /**
   * Sorts by top and then rest, unsigned, and drops repeats. Tops are evenly spread, so one
   * counting pass over their leading bits leaves only neighbours out of order.
   *
   * @param sharedBits how many leading bits all the tops have in common, at most 63
   */
  public void sortDistinct(int sharedBits) {
    if (size > INSERTION_LIMIT) {
      distribute(sharedBits, Bits.floorLog2(size));
    }
    insertDistinct();
  }

  private void distribute(int sharedBits, int digitBits) {
    int buckets = 1 << digitBits;
    int shift = Long.SIZE - digitBits;
    if (spareTops.length < tops.length) {
      spareTops = new long[tops.length];
      spareRests = new long[rests.length];
    }
    if (ends.length <= buckets) {
      ends = new int[buckets + 1];
    }
    long[] from = tops;
    long[] to = spareTops;
    int[] next = ends;
    Arrays.fill(next, 0, buckets + 1, 0);
    for (int i = 0; i < size; i++) {
      next[(int) (from[i] << sharedBits >>> shift) + 1]++;
    }
    int largest = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      largest = Math.max(largest, next[bucket + 1]);
      next[bucket + 1] += next[bucket];
    }
    for (int i = 0; i < size; i++) {
      int place = next[(int) (from[i] << sharedBits >>> shift)]++;
      to[place] = from[i];
      if (wide) {
        spareRests[place] = rests[i];
      }
    }
    tops = to;
    spareTops = from;
    long[] oldRests = rests;
    rests = spareRests;
    spareRests = oldRests;
    if (largest > INSERTION_LIMIT) {
      sortCrowdedBuckets(buckets);
    }
  }

  private void sortCrowdedBuckets(int buckets) {
    for (int bucket = 0, start = 0; bucket < buckets; start = ends[bucket++]) {
      if (ends[bucket] - start <= INSERTION_LIMIT) {
        continue;
      }
      if (wide) {
        PairSort.sort(tops, rests, start, ends[bucket]);
      } else {
        PairSort.sort(tops, start, ends[bucket]);
      }
    }
  }

  private void insertDistinct() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      long top = tops[i];
      long rest = rest(i);
      int place = kept;
      int order = 1;
      while (place > 0
          && (order = Point.compare(tops[place - 1], rest(place - 1), top, rest)) > 0) {
        place--;
      }
      if (order == 0) {
        continue;
      }
      for (int moved = kept++; moved > place; moved--) {
        set(moved, tops[moved - 1], rest(moved - 1));
      }
      set(place, top, rest);
    }
    size = kept;
  }

  private void set(int index, long top, long rest) {
    tops[index] = top;
    if (wide) {
      rests[index] = rest;
    }
  }
}
