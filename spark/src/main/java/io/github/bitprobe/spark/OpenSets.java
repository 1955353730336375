package io.github.bitprobe.spark;

import io.github.bitprobe.StaticSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The sets that this JVM has open. Tasks share each, and a few stay open between tasks. */
final class OpenSets {
  private static final int MOST_KEPT = 8;

  /** The least recently used comes first. */
  private static final Map<UUID, Lease> SETS = new LinkedHashMap<>(16, 0.75f, true);

  private OpenSets() {}

  /** Keeps the set open until the lease is closed, once for each call. */
  static Lease lease(SetReference reference) {
    synchronized (SETS) {
      Lease lease = SETS.computeIfAbsent(reference.id(), id -> new Lease(reference));
      lease.holders++;
      return lease;
    }
  }

  static final class Lease implements AutoCloseable {
    private final SetReference reference;
    private @Nullable StaticSet set;

    /** Guarded by the lock of the map. */
    private int holders;

    private Lease(SetReference reference) {
      this.reference = reference;
    }

    /** The first caller opens the set, while the others wait. After a failure the next tries. */
    synchronized StaticSet set() {
      if (set == null) {
        try {
          set = reference.open();
        } catch (IOException e) {
          throw new UncheckedIOException(e.getMessage(), e);
        }
      }
      return set;
    }

    @Override
    public void close() {
      List<Lease> evicted = new ArrayList<>();
      synchronized (SETS) {
        holders--;
        Iterator<Lease> oldestFirst = SETS.values().iterator();
        while (SETS.size() > MOST_KEPT && oldestFirst.hasNext()) {
          Lease lease = oldestFirst.next();
          if (lease.holders == 0) {
            oldestFirst.remove();
            evicted.add(lease);
          }
        }
      }
      evicted.forEach(Lease::closeSet);
    }

    private synchronized void closeSet() {
      if (set != null) {
        set.close();
      }
    }
  }
}
