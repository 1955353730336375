package io.github.bitprobe.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import com.spotify.sparkey.Sparkey;
import com.spotify.sparkey.SparkeyReader;
import com.spotify.sparkey.SparkeyWriter;
import io.github.bitprobe.benchmarks.Workload.Kind;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A mapped, uncompressed Sparkey store with empty values, and a reader for each thread. */
record SparkeySet(Kind kind, File index, ThreadLocal<SparkeyReader> readers) implements Contender {
  static SparkeySet build(Workload work) throws IOException {
    File index = Scratch.file(".spi").toFile();
    Sparkey.getLogFile(index).deleteOnExit();
    try (SparkeyWriter writer = Sparkey.createNew(index)) {
      byte[] nothing = {};
      for (int i = 0; i < work.keys.length; i++) {
        writer.put(
            work.kind == Kind.TEXT ? work.texts[i].getBytes(UTF_8) : bytes(work.kind, work.keys[i]),
            nothing);
      }
      writer.writeHash();
    }
    return new SparkeySet(work.kind, index, ThreadLocal.withInitial(() -> reader(index)));
  }

  @Override
  public long bytes() {
    return index.length() + Sparkey.getLogFile(index).length();
  }

  @Override
  public boolean contains(long key) {
    return contains(bytes(kind, key));
  }

  @Override
  public boolean contains(String key) {
    return contains(key.getBytes(UTF_8));
  }

  private boolean contains(byte[] key) {
    try {
      return readers.get().getAsEntry(key) != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] bytes(Kind kind, long key) {
    return kind == Kind.INT32 ? Ints.toByteArray((int) key) : Longs.toByteArray(key);
  }

  private static SparkeyReader reader(File index) {
    try {
      return Sparkey.openSingleThreadedReader(index);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
