package io.github.bitprobe.cli;

import io.github.bitprobe.Progress;
import java.io.PrintStream;
import java.time.Duration;

/** One line that redraws itself. Work that ends quickly never shows it. */
final class ProgressLine implements Progress {
  private static final long FIRST_DELAY = Duration.ofMillis(500).toNanos();
  private static final long REDRAW_DELAY = Duration.ofMillis(100).toNanos();
  private static final int BAR_WIDTH = 24;
  private static final String ERASE_REST = "\033[K";

  private final PrintStream err;
  private volatile long due = System.nanoTime() + FIRST_DELAY;
  private volatile boolean shown;

  ProgressLine(PrintStream err) {
    this.err = err;
  }

  @Override
  public void report(String stage, long done, long total) {
    if (System.nanoTime() - due >= 0) {
      draw(stage + " " + (total > 0 ? bar((double) done / total) : Words.number(done)));
    }
  }

  void clear() {
    if (shown) {
      shown = false;
      err.print("\r" + ERASE_REST);
    }
  }

  private synchronized void draw(String text) {
    due = System.nanoTime() + REDRAW_DELAY;
    shown = true;
    err.print("\r" + text + ERASE_REST);
  }

  private static String bar(double fraction) {
    int percent = (int) Math.max(0, Math.min(100, fraction * 100));
    int filled = percent * BAR_WIDTH / 100;
    return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + percent + "%";
  }
}
