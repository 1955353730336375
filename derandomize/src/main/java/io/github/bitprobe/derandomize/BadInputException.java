package io.github.bitprobe.derandomize;

import java.io.IOException;

/**
 * A graph or formula that is malformed or past a limit. The message names the file, the line, the
 * cause and the way out.
 */
public final class BadInputException extends IOException {
  BadInputException(String message) {
    super(message);
  }
}
