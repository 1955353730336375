package io.github.bitprobe.derandomize;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The last stage of a threshold circuit, which counts in nested blocks. A block has at least s ones
 * if, for some way of writing s as a sum over its parts, each part has at least its share.
 *
 * <p>One level of blocks is the plain DNF. Each further level adds 2 to the depth and takes a root
 * of the number of parts, in which the size is exponential. The stage has the fewest levels that
 * keep it within a few times the size of counting by halves.
 */
final class CountingStage {
  private static final long MIN_WIRES = 1 << 13;
  private static final long MAX_WIRES = 1 << 22;
  private static final long WIRES_PER_SIGNAL_AND_COUNT = 16;

  private final Gates gates;
  private final int[] signals;
  private final int threshold;
  private final int[] terms;
  private int levels;
  private long wireLimit;

  /** The threshold is from 1 to the number of signals. */
  CountingStage(Gates gates, int[] signals, int threshold) {
    this.gates = gates;
    this.signals = signals;
    this.threshold = threshold;
    long budget = WIRES_PER_SIGNAL_AND_COUNT * signals.length * threshold;
    budget = Math.max(MIN_WIRES, Math.min(MAX_WIRES, budget));
    int start = gates.nodes();
    int[] attempt;
    do {
      gates.truncate(start);
      levels++;
      boolean byHalves = 1 << levels >= signals.length;
      wireLimit = byHalves ? Long.MAX_VALUE : gates.wires() + budget;
      attempt = new Block(0, signals.length, levels).terms(threshold);
    } while (isOverBudget());
    terms = attempt;
  }

  int levels() {
    return levels;
  }

  /** Returns signals of which one is true exactly when the threshold is reached. */
  int[] terms() {
    return terms;
  }

  private boolean isOverBudget() {
    return gates.wires() > wireLimit;
  }

  /** A run of the signals. It makes a gate for a count only when that count is asked for. */
  private final class Block {
    private static final int UNBUILT = -1;

    private final int start;
    private final int end;
    private final Block[] parts;
    private final int[] atLeast;

    Block(int start, int end, int levelsLeft) {
      this.start = start;
      this.end = end;
      int size = end - start;
      atLeast = new int[Math.min(size, threshold) + 1];
      Arrays.fill(atLeast, UNBUILT);
      int count = levelsLeft == 0 ? 0 : root(size, levelsLeft);
      parts = new Block[count];
      Arrays.setAll(
          parts,
          i -> new Block(start + size * i / count, start + size * (i + 1) / count, levelsLeft - 1));
      if (size == 1) {
        atLeast[1] = signals[start];
      }
    }

    int atLeast(int count) {
      if (atLeast[count] == UNBUILT) {
        atLeast[count] = gates.or(terms(count));
      }
      return atLeast[count];
    }

    int[] terms(int count) {
      IntStream.Builder found = IntStream.builder();
      share(count, 0, new int[count], 0, found);
      return found.build().toArray();
    }

    /** Adds a term for each way to share {@code left} among the parts from {@code first} on. */
    private void share(int left, int first, int[] chosen, int used, IntStream.Builder found) {
      if (left == 0) {
        found.add(gates.and(Arrays.copyOf(chosen, used)));
        return;
      }
      for (int i = first; i < parts.length && end - parts[i].start >= left; i++) {
        Block part = parts[i];
        int most = Math.min(left, part.end - part.start);
        for (int s = Math.max(1, left - (end - part.end)); s <= most && !isOverBudget(); s++) {
          chosen[used] = part.atLeast(s);
          share(left - s, i + 1, chosen, used + 1, found);
        }
      }
    }
  }

  /** Returns the least number whose power reaches {@code size}. */
  private static int root(int size, int exponent) {
    int root = 1;
    while (Math.pow(root, exponent) < size) {
      root++;
    }
    return root;
  }
}
