package io.github.bitprobe.derandomize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A circuit of AND and OR gates of any fan-in, each after those that feed it.
 *
 * <p>Nodes are numbered with the inputs first. A signal is a node, or its complement {@code ~node}
 * for the negation, so negations cost neither a gate nor depth.
 */
final class Gates {
  private final int inputs;
  private final List<int[]> feeds = new ArrayList<>();
  private final BitSet ands = new BitSet();
  private long wires;

  Gates(int inputs) {
    this.inputs = inputs;
  }

  static int node(int signal) {
    return signal < 0 ? ~signal : signal;
  }

  /** Returns the AND of some signals, and keeps the array; of none, it is true. */
  int and(int... signals) {
    return signals.length == 1 ? signals[0] : add(true, signals);
  }

  /** Returns the OR of some signals, and keeps the array; of none, it is false. */
  int or(int... signals) {
    return signals.length == 1 ? signals[0] : add(false, signals);
  }

  /** Adds a gate, even for a single signal. */
  int add(boolean and, int... signals) {
    ands.set(nodes(), and);
    feeds.add(signals);
    wires += signals.length;
    return nodes() - 1;
  }

  /** Removes the gates from this node on. */
  void truncate(int nodes) {
    while (nodes() > nodes) {
      wires -= feeds.remove(feeds.size() - 1).length;
    }
  }

  int inputs() {
    return inputs;
  }

  int nodes() {
    return inputs + feeds.size();
  }

  long wires() {
    return wires;
  }

  boolean isAnd(int gate) {
    return ands.get(gate);
  }

  int[] feeds(int gate) {
    return feeds.get(gate - inputs);
  }

  /** Returns the most gates on a path to the last one. */
  int depth() {
    int[] depths = new int[nodes()];
    for (int gate = inputs; gate < depths.length; gate++) {
      for (int signal : feeds(gate)) {
        depths[gate] = Math.max(depths[gate], depths[node(signal)] + 1);
      }
    }
    return depths[depths.length - 1];
  }

  /** Returns the value of the last gate, in each of 64 lanes. */
  long evaluate(long[] lanes) {
    long[] values = Arrays.copyOf(lanes, nodes());
    for (int gate = inputs; gate < values.length; gate++) {
      // An AND is the negated OR of its negated feeds.
      long negation = isAnd(gate) ? -1 : 0;
      long any = 0;
      for (int signal : feeds(gate)) {
        any |= values[node(signal)] ^ (signal >> 31) ^ negation;
      }
      values[gate] = any ^ negation;
    }
    return values[values.length - 1];
  }
}
