package io.github.bitprobe.benchmarks;

import io.github.bitprobe.StaticSet;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Files that last until the benchmark's JVM ends. */
final class Scratch {
  private Scratch() {}

  static Path file(String suffix) throws IOException {
    File file = File.createTempFile("bitprobe-benchmark-", suffix);
    file.deleteOnExit();
    return file.toPath();
  }

  static Path write(StaticSet set) throws IOException {
    Path file = file(".bp");
    set.writeTo(file);
    return file;
  }

  static MappedByteBuffer map(Path file, long start) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      MappedByteBuffer bytes =
          channel.map(FileChannel.MapMode.READ_ONLY, start, Files.size(file) - start);
      bytes.order(ByteOrder.LITTLE_ENDIAN);
      return bytes.load();
    }
  }

  static MappedByteBuffer mapped(ByteBuffer content) throws IOException {
    Path file = file(".bin");
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      // In pieces as large as a set file's, so that the system gives both the same kind of pages.
      for (int at = 0; at < content.capacity(); ) {
        at += channel.write(content.slice(at, Math.min(1 << 20, content.capacity() - at)));
      }
    }
    return map(file, 0);
  }
}
