package io.github.bitprobe.members;

import io.github.bitprobe.bits.Shuffle;
import io.github.bitprobe.key.Point;
import io.github.bitprobe.key.PointSink;
import io.github.bitprobe.key.Universe;
import io.github.bitprobe.work.Heap;
import io.github.bitprobe.work.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Takes a list whose length and universe are not known yet. Points spill to disk when they outgrow
 * their share of the heap; ranges stay in the heap. Closing it ends the life of its {@link
 * Members}.
 */
public final class Gatherer implements PointSink, AutoCloseable {
  private final Workspace workspace;
  private final BlockPool pool;
  private final List<Stretch> stretches = new ArrayList<>();
  private Spool current;
  private Points starts = new Points(true, 0);
  private Points ends = new Points(true, 0);

  /** Points that arrived together, and the remappings that came after them. */
  private record Stretch(Spool spool, List<UnaryOperator<Point>> maps) {}

  public Gatherer(Workspace workspace) {
    this.workspace = workspace;
    pool = new BlockPool(workspace);
    current = new Spool(pool, false);
  }

  @Override
  public void add(long hi, long lo) {
    if (hi != 0 && !current.isWide()) {
      startStretch(true);
    }
    current.add(lo, hi);
  }

  @Override
  public void addRange(Point first, Point last) {
    starts.accept(first.hi(), first.lo());
    ends.accept(last.hi(), last.lo());
  }

  @Override
  public void remap(UnaryOperator<Point> map) {
    startStretch(current.isWide());
    stretches.forEach(stretch -> stretch.maps().add(map));
    starts = remapped(starts, map);
    ends = remapped(ends, map);
  }

  /** Ends the list, and drops its repeats. The seed picks the order of the first attempt. */
  public Members finish(Universe universe, long seed) {
    startStretch(false);
    long added = stretches.stream().mapToLong(stretch -> stretch.spool().size()).sum();
    PartitionSort sort =
        new PartitionSort(pool, Shuffle.forAttempt(universe.bits(), seed, 0), added, Heap.limit());
    stretches.forEach(stretch -> drain(stretch, sort));
    ShuffledOrder points = sort.finish(workspace.meter());
    if (starts.size() == 0) {
      return new Members(universe, seed, pool, workspace.meter(), points, null);
    }
    points.forEachPoint(starts);
    points.forEachPoint(ends);
    points.discard();
    Runs runs = Runs.union(starts, ends, !universe.isNarrow());
    return new Members(universe, seed, pool, workspace.meter(), null, runs);
  }

  private void startStretch(boolean wide) {
    current.seal();
    stretches.add(new Stretch(current, new ArrayList<>()));
    current = new Spool(pool, wide);
  }

  private static void drain(Stretch stretch, PartitionSort sort) {
    Spool.Reader reader = stretch.spool().drain();
    for (int pairs; (pairs = reader.nextBlock()) > 0; ) {
      for (int i = 0; i < pairs; i++) {
        if (stretch.maps().isEmpty()) {
          sort.accept(reader.second(i), reader.first(i));
          continue;
        }
        Point point = new Point(reader.second(i), reader.first(i));
        for (UnaryOperator<Point> map : stretch.maps()) {
          point = map.apply(point);
        }
        sort.accept(point.hi(), point.lo());
      }
    }
  }

  private static Points remapped(Points points, UnaryOperator<Point> map) {
    Points result = new Points(true, points.size());
    for (int i = 0; i < points.size(); i++) {
      Point point = map.apply(points.get(i));
      result.accept(point.hi(), point.lo());
    }
    return result;
  }

  @Override
  public void close() {
    pool.close();
  }
}
