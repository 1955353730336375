package io.github.bitprobe;

/** Hears how long work is going. It may be called often, and from many threads at once. */
@FunctionalInterface
public interface Progress {
  /**
   * Reports on one stage.
   *
   * @param stage what is being done, for people to read; the wording may change
   * @param done the steps of this stage that are done
   * @param total the steps that it has
   */
  void report(String stage, long done, long total);
}
