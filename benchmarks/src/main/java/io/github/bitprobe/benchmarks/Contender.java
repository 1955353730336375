package io.github.bitprobe.benchmarks;

import java.io.IOException;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/** A built set. A benchmark's JVM loads one kind only, so these calls are inlined. */
interface Contender {
  long bytes();

  default boolean contains(long key) {
    throw new UnsupportedOperationException("it holds no integers");
  }

  default boolean contains(String key) {
    throw new UnsupportedOperationException("it holds no text");
  }

  default void contains(long[] keys, boolean[] answers) {
    throw new UnsupportedOperationException("it takes no batches");
  }

  default void contains(String[] keys, boolean[] answers) {
    throw new UnsupportedOperationException("it takes no batches");
  }

  /** The set as it is queried, if that is not as it was built. */
  default Contender forQueries() throws IOException {
    return this;
  }

  static Contender ofLongs(long bytes, LongPredicate test) {
    return new Contender() {
      @Override
      public long bytes() {
        return bytes;
      }

      @Override
      public boolean contains(long key) {
        return test.test(key);
      }
    };
  }

  static Contender ofTexts(long bytes, Predicate<String> test) {
    return new Contender() {
      @Override
      public long bytes() {
        return bytes;
      }

      @Override
      public boolean contains(String key) {
        return test.test(key);
      }
    };
  }
}
