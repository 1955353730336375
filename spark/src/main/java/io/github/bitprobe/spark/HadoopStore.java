package io.github.bitprobe.spark;

import io.github.bitprobe.store.Store;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileRange;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.functional.FutureIO;

/** A file of any Hadoop file system, through one stream and its thread-safe positioned reads. */
final class HadoopStore implements Store {
  private final FileStatus status;
  private final FSDataInputStream in;

  HadoopStore(FileSystem files, Path path) throws IOException {
    status = files.getFileStatus(path);
    if (status.isDirectory()) {
      throw new IOException(path + " is a directory, not a set file");
    }
    in =
        FutureIO.awaitFuture(
            files
                .openFile(path)
                .withFileStatus(status)
                .opt("fs.option.openfile.read.policy", "random")
                .build());
  }

  @Override
  public long size() {
    return status.getLen();
  }

  @Override
  public void read(long offset, byte[] into, int at, int length) throws IOException {
    in.readFully(offset, into, at, length);
  }

  /** One vectored read, which an object store runs in parallel. */
  @Override
  public void readAll(long[] offsets, int length, byte[] into) throws IOException {
    NavigableMap<Long, FileRange> ranges = disjointRanges(offsets, length);
    in.readVectored(new ArrayList<>(ranges.values()), ByteBuffer::allocate);
    for (int i = 0; i < offsets.length; i++) {
      Map.Entry<Long, FileRange> range = Objects.requireNonNull(ranges.floorEntry(offsets[i]));
      ByteBuffer bytes = FutureIO.awaitFuture(range.getValue().getData());
      bytes.get(bytes.position() + (int) (offsets[i] - range.getKey()), into, i * length, length);
    }
  }

  @Override
  public String name() {
    return status.getPath().toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Hadoop refuses ranges that overlap, so those are joined. */
  private static NavigableMap<Long, FileRange> disjointRanges(long[] offsets, int length) {
    long[] sorted = offsets.clone();
    Arrays.sort(sorted);
    NavigableMap<Long, FileRange> ranges = new TreeMap<>();
    for (int first = 0, last = 0; last < sorted.length; last++) {
      if (last + 1 == sorted.length || sorted[last + 1] >= sorted[last] + length) {
        int span = (int) (sorted[last] - sorted[first]) + length;
        ranges.put(sorted[first], FileRange.createFileRange(sorted[first], span));
        first = last + 1;
      }
    }
    return ranges;
  }
}
