package io.github.bitprobe;

import java.io.IOException;

/** A list of keys of any length, which is read once. */
@FunctionalInterface
public interface KeySource {
  /**
   * Gives every key to the sink, from the calling thread, in any order and with any repeats.
   *
   * @param sink takes the keys
   * @throws IOException if the keys cannot be read
   */
  void feed(KeySink sink) throws IOException;
}
