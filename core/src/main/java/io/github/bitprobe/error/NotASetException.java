package io.github.bitprobe.error;

import java.io.IOException;

/** What was opened is not a set file at all. */
public final class NotASetException extends IOException {
  /**
   * Creates the exception.
   *
   * @param message names the file
   */
  public NotASetException(String message) {
    super(message);
  }
}
