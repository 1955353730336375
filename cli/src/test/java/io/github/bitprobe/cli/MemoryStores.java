package io.github.bitprobe.cli;

import io.github.bitprobe.store.Store;
import io.github.bitprobe.store.StoreProvider;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Serves {@code memory://} URIs, and counts the round trips that a server would see. */
public final class MemoryStores implements StoreProvider {
  static final AtomicInteger ROUND_TRIPS = new AtomicInteger();

  private static final Map<String, byte[]> FILES = new ConcurrentHashMap<>();

  @Override
  public boolean supports(String scheme) {
    return scheme.equals("memory");
  }

  @Override
  public void publish(Path file, URI target) throws IOException {
    FILES.put(target.getPath(), Files.readAllBytes(file));
  }

  @Override
  public Store open(URI uri) {
    byte[] file = FILES.get(uri.getPath());
    return new Store() {
      @Override
      public long size() {
        return file.length;
      }

      @Override
      public void read(long offset, byte[] into, int at, int length) {
        ROUND_TRIPS.incrementAndGet();
        System.arraycopy(file, (int) offset, into, at, length);
      }

      @Override
      public void readAll(long[] offsets, int length, byte[] into) {
        ROUND_TRIPS.incrementAndGet();
        for (int i = 0; i < offsets.length; i++) {
          System.arraycopy(file, (int) offsets[i], into, i * length, length);
        }
      }
    };
  }
}
