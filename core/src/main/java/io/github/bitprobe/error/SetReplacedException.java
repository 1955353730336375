package io.github.bitprobe.error;

import java.io.IOException;

/** A remote set was replaced after it was opened. Open it again to read the new one. */
public final class SetReplacedException extends IOException {
  /**
   * Creates the exception.
   *
   * @param message names the set
   */
  public SetReplacedException(String message) {
    super(message);
  }
}
