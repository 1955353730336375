package io.github.bitprobe.derandomize;

import java.util.Arrays;

/** A growing list of weighted edges, in parallel arrays that inner loops read directly. */
final class Edges {
  int[] from;
  int[] to;
  long[] weights;
  int count;

  Edges(int capacity) {
    from = new int[capacity];
    to = new int[capacity];
    weights = new long[capacity];
  }

  void add(int u, int v, long weight) {
    if (count == from.length) {
      int capacity = count + count / 2 + 16;
      from = Arrays.copyOf(from, capacity);
      to = Arrays.copyOf(to, capacity);
      weights = Arrays.copyOf(weights, capacity);
    }
    from[count] = u;
    to[count] = v;
    weights[count++] = weight;
  }

  long totalWeight() {
    return Arrays.stream(weights, 0, count).sum();
  }
}
