package io.github.bitprobe.members;

import io.github.bitprobe.bits.Bits;
import io.github.bitprobe.bits.Shuffle;
import io.github.bitprobe.work.Heap;
import io.github.bitprobe.work.Meter;
import io.github.bitprobe.work.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Sorts any number of points into shuffled order in a bounded heap. It deals them into partitions
 * by the leading bits of their tops, sorts each partition alone, and deals again any that is too
 * large. The heap decides how the work is cut, never its result.
 */
final class PartitionSort implements PointConsumer {
  /** A partition of this many keys sorts inside a core's own cache. */
  private static final int IDEAL_KEYS = 1 << 15;

  private static final int MAX_FAN_BITS = 10;
  private static final int SPLIT_BITS = 4;
  private static final int SORT_BYTES_PER_WORD = 20;

  private final BlockPool pool;
  private final Shuffle shuffle;
  private final boolean wide;
  private final int fanBits;
  private final Spool[] partitions;
  private final int threads;
  private final int capacity;

  /** {@code heapBytes} bounds the buffers: an eighth for dealing and a quarter for sorting. */
  PartitionSort(BlockPool pool, Shuffle shuffle, long expected, long heapBytes) {
    this.pool = pool;
    this.shuffle = shuffle;
    wide = shuffle.restBits() > 0;
    long buffers = Math.max(1, heapBytes / 8 / (BlockPool.BLOCK_WORDS * Long.BYTES));
    fanBits =
        Math.min(
            Bits.width(expected / IDEAL_KEYS / 2), Math.min(MAX_FAN_BITS, Bits.floorLog2(buffers)));
    partitions = spools(fanBits);
    long sortable = Math.max(IDEAL_KEYS, heapBytes / 4 / (SORT_BYTES_PER_WORD * (wide ? 2L : 1L)));
    threads = (int) Math.min(Parallel.cores(), Bits.ceilDiv(sortable, 8 * IDEAL_KEYS));
    capacity = (int) Math.min(sortable / threads, 1 << 24);
  }

  @Override
  public void accept(long hi, long lo) {
    long top = shuffle.top(hi, lo);
    partitions[(int) (top >>> 1 >>> (63 - fanBits))].add(top, hi);
  }

  ShuffledOrder finish(Meter meter) {
    long largest = 0;
    for (Spool partition : partitions) {
      partition.seal();
      largest = Math.max(largest, partition.size());
    }
    int bufferKeys = (int) Math.min(largest, capacity + BlockPool.BLOCK_WORDS);
    List<List<Spool>> sorted = new ArrayList<>(Collections.nCopies(partitions.length, List.of()));
    AtomicLong done = new AtomicLong();
    Parallel.forEach(
        partitions.length,
        threads,
        () -> {
          ShuffledKeys buffer = new ShuffledKeys(wide, bufferKeys);
          return index -> {
            sorted.set((int) index, sort(partitions[(int) index], fanBits, buffer));
            meter.report("Sorting keys", done.incrementAndGet(), partitions.length);
          };
        });
    return new ShuffledOrder(shuffle, sorted.stream().flatMap(List::stream).toList());
  }

  private List<Spool> sort(Spool partition, int sharedBits, ShuffledKeys buffer) {
    Spool.Reader reader = partition.drain();
    buffer.clear();
    while (fill(reader, buffer, capacity)) {
      // Repeats may be all that makes it large.
      buffer.sortDistinct(sharedBits);
      if (buffer.size() > capacity / 2) {
        if (sharedBits + SPLIT_BITS < Long.SIZE) {
          return split(reader, sharedBits, buffer);
        }
        // Only wide keys crafted against a known seed share a whole top.
        Heap.require(3.0 * SORT_BYTES_PER_WORD * partition.size(), "sorting the keys");
        fill(reader, buffer, Heap.MAX_ARRAY);
      }
    }
    buffer.sortDistinct(sharedBits);
    return List.of(Spool.inOrder(pool, buffer));
  }

  /** Deals what is in the buffer, and what is left to read, by the next bits. */
  private List<Spool> split(Spool.Reader reader, int sharedBits, ShuffledKeys buffer) {
    Spool[] parts = spools(SPLIT_BITS);
    while (buffer.size() > 0) {
      for (int i = 0; i < buffer.size(); i++) {
        long top = buffer.top(i);
        parts[(int) (top << sharedBits >>> (Long.SIZE - SPLIT_BITS))].add(top, buffer.rest(i));
      }
      buffer.clear();
      fill(reader, buffer, capacity);
    }
    List<Spool> sorted = new ArrayList<>();
    for (Spool part : parts) {
      part.seal();
    }
    for (Spool part : parts) {
      sorted.addAll(sort(part, sharedBits + SPLIT_BITS, buffer));
    }
    return sorted;
  }

  /** Reads blocks until the buffer holds {@code limit} keys; false if the spool ended first. */
  private static boolean fill(Spool.Reader reader, ShuffledKeys buffer, int limit) {
    while (buffer.size() < limit) {
      int pairs = reader.nextBlock();
      if (pairs == 0) {
        return false;
      }
      for (int i = 0; i < pairs; i++) {
        buffer.add(reader.first(i), reader.second(i));
      }
    }
    return true;
  }

  private Spool[] spools(int bits) {
    Spool[] spools = new Spool[1 << bits];
    for (int i = 0; i < spools.length; i++) {
      spools[i] = new Spool(pool, wide);
    }
    return spools;
  }
}
