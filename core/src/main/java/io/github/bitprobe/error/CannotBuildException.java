package io.github.bitprobe.error;

/** No set meets the builder's limits. Thrown before the table is allocated. */
public final class CannotBuildException extends IllegalArgumentException {
  /**
   * Creates the exception.
   *
   * @param message names the limit and the way out
   */
  public CannotBuildException(String message) {
    super(message);
  }
}
