package io.github.bitprobe.work;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A temporary file of words. The system removes it when it is closed or the process ends, however
 * that happens: on Unix it loses its name as soon as it is opened.
 */
public final class ScratchFile implements AutoCloseable {
  private static final int BUFFER_WORDS = 1 << 13;

  private final Path directory;
  private final FileChannel channel;
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(BUFFER_WORDS * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  public ScratchFile(Path directory) {
    this.directory = directory;
    try {
      Path path = Files.createTempFile(directory, "bitprobe-", ".tmp");
      channel = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes the first {@code count} words at a position that is counted in words. */
  public synchronized void write(long position, long[] words, int count) {
    try {
      for (int done = 0; done < count; done += BUFFER_WORDS) {
        int length = Math.min(BUFFER_WORDS, count - done);
        buffer.clear().limit(length * Long.BYTES).asLongBuffer().put(words, done, length);
        while (buffer.hasRemaining()) {
          channel.write(buffer, (position + done) * Long.BYTES + buffer.position());
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Fills {@code words}, at most 8,192 of them, from a position that is counted in words. */
  public synchronized void read(long position, long[] words) {
    try {
      buffer.clear().limit(words.length * Long.BYTES);
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, position * Long.BYTES + buffer.position()) < 0) {
          throw new EOFException("it was cut short");
        }
      }
      buffer.flip().asLongBuffer().get(words);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public FileChannel channel() {
    return channel;
  }

  /** Names the directory and the way out of a failure on this file. */
  public UncheckedIOException failure(IOException cause) {
    String reason = Files.isDirectory(directory) ? cause.getMessage() : "no such directory";
    String message =
        "cannot use a temporary file in "
            + directory
            + ": "
            + reason
            + "; free some space, or name another directory with --temp-dir";
    return new UncheckedIOException(message, new IOException(message, cause));
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
