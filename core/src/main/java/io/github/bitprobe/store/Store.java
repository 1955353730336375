package io.github.bitprobe.store;

import java.io.Closeable;
import java.io.IOException;

/**
 * The bytes of one set file, read at an offset.
 *
 * <p>A store is thread-safe and shows one unchanging version of the file. A read fills its whole
 * range or throws: a failed read must never pass for zeros.
 */
public interface Store extends Closeable {
  /**
   * Returns the length of the file.
   *
   * @return the length in bytes
   * @throws IOException if the store cannot tell
   */
  long size() throws IOException;

  /**
   * Reads one range, which lies inside the file.
   *
   * @param offset where the range starts in the file
   * @param into receives the bytes
   * @param at where the range starts in {@code into}
   * @param length the number of bytes
   * @throws IOException unless every byte was read
   */
  void read(long offset, byte[] into, int at, int length) throws IOException;

  /**
   * Reads ranges of equal length. Override this where reads can share a round trip.
   *
   * @param offsets where each range starts in the file
   * @param length the number of bytes in each range
   * @param into receives range {@code i} at {@code i * length}
   * @throws IOException unless every byte was read
   */
  default void readAll(long[] offsets, int length, byte[] into) throws IOException {
    for (int i = 0; i < offsets.length; i++) {
      read(offsets[i], into, i * length, length);
    }
  }

  /**
   * Returns what to call the file in messages.
   *
   * @return a name that holds no secret
   */
  default String name() {
    return "the set";
  }

  @Override
  default void close() throws IOException {}
}
