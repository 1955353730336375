package io.github.bitprobe.error;

import java.io.IOException;

/** A set file is cut short, fails a checksum or contradicts itself. */
public final class DamagedSetException extends IOException {
  /**
   * Creates the exception.
   *
   * @param message names the file and the damage
   */
  public DamagedSetException(String message) {
    super(message);
  }
}
