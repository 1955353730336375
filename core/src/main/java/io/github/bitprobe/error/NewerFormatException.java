package io.github.bitprobe.error;

import java.io.IOException;

/** A set file is intact, but needs a later release of bitprobe. */
public final class NewerFormatException extends IOException {
  /**
   * Creates the exception.
   *
   * @param message names the file and what this release does not know
   */
  public NewerFormatException(String message) {
    super(message);
  }
}
