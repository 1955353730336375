package io.github.bitprobe.scheme.perfect;

import io.github.bitprobe.bits.Bits;
import io.github.bitprobe.scheme.Queries;
import io.github.bitprobe.scheme.Stored;
import io.github.bitprobe.scheme.slots.PerfectHash;
import io.github.bitprobe.scheme.slots.Placement;
import io.github.bitprobe.table.Table;

/** The tuned path: a local table, keys of up to 64 bits, and a cell that one load covers. */
final class NarrowLookup extends PerfectLookup {
  private static final int WINDOW_BITS = 57;

  private final Placement placement;
  private final long cellMask;

  NarrowLookup(PerfectHash hash, Table table, int cellBits) {
    super(hash, table, cellBits);
    placement = hash.placement();
    cellMask = Bits.mask(cellBits);
  }

  static boolean suits(Stored stored, int cellBits) {
    return stored.universe().isNarrow() && cellBits <= WINDOW_BITS && !stored.table().isRemote();
  }

  @Override
  public boolean contains(long point) {
    long top = shuffle.top(point);
    return holds(hash.slot(top, 0) * cellBits, placement.prefix(top));
  }

  @Override
  public boolean contains(long hi, long lo) {
    return contains(lo);
  }

  /** Two short loops keep more cache misses under way than one long one. */
  @Override
  public void contains(Queries queries, boolean[] answers) {
    long[] points = queries.los();
    long[] bits = new long[Math.min(LOCAL_BATCH, points.length)];
    long[] prefixes = new long[bits.length];
    for (int from = 0; from < points.length; from += bits.length) {
      int count = Math.min(bits.length, points.length - from);
      for (int i = 0; i < count; i++) {
        long top = shuffle.top(points[from + i]);
        prefixes[i] = placement.prefix(top);
        bits[i] = hash.slot(top, 0) * cellBits;
      }
      for (int i = 0; i < count; i++) {
        answers[from + i] = holds(bits[i], prefixes[i]);
      }
    }
  }

  /** By arithmetic, since a comparison may become a branch, which half members would defeat. */
  private boolean holds(long bit, long prefix) {
    return ((((table.window(bit) ^ prefix) & cellMask) - 1) >>> 63) != 0;
  }
}
