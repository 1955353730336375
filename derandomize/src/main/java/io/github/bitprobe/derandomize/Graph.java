package io.github.bitprobe.derandomize;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;

/** An immutable undirected graph with exact weights, which may be negative. */
public final class Graph {
  /** Keeps twice any sum of weights within a word. */
  static final long MAX_TOTAL_WEIGHT = 1L << 61;

  /** The layouts of a graph file. In each, the weight {@code w} is optional. */
  public enum Format {
    /** A line {@code vertices edges}, and then {@code u v w} for each edge. */
    GSET,

    /** A line {@code p edge vertices edges}, and then {@code e u v w} for each edge. */
    DIMACS,

    /** Only {@code u v w} for each edge, with any ids from 0 to 2^63 - 1. */
    SNAP
  }

  /** The id of each vertex, ascending. Those that a file only counts are left out. */
  final long[] ids;

  final Edges edges;
  private final long vertexCount;

  /** The number of decimal places by which the weights were shifted to make them whole. */
  private final int scale;

  private final List<String> notes;

  Graph(long vertexCount, long[] ids, Edges edges, int scale, List<String> notes) {
    this.vertexCount = vertexCount;
    this.ids = ids;
    this.edges = edges;
    this.scale = scale;
    this.notes = notes;
  }

  /**
   * Returns the graph on the vertices 0 to {@code vertexCount - 1} whose edge i joins {@code
   * from[i]} and {@code to[i]}. Parallel edges all count, and loops are dropped.
   *
   * @throws IllegalArgumentException if the arrays differ in length, there are more than 2^27
   *     vertices or 2^29 edges, or the absolute weights add up to more than 2^61
   * @throws IndexOutOfBoundsException if an end is no vertex
   */
  public static Graph of(int vertexCount, int[] from, int[] to, long[] weights) {
    if (from.length != to.length || from.length != weights.length) {
      throw new IllegalArgumentException("from, to and weights must have the same length");
    }
    if (vertexCount < 0 || vertexCount > Room.MAX_NODES || from.length > Room.MAX_ITEMS) {
      throw new IllegalArgumentException("a graph has from 0 to 2^27 vertices, and 2^29 edges");
    }
    Edges edges = new Edges(from.length);
    long room = MAX_TOTAL_WEIGHT;
    for (int i = 0; i < from.length; i++) {
      if (weights[i] > room || weights[i] < -room) {
        throw new IllegalArgumentException("the weights add up to more than 2^61; scale them down");
      }
      room -= Math.abs(weights[i]);
      if (Objects.checkIndex(from[i], vertexCount) != Objects.checkIndex(to[i], vertexCount)) {
        edges.add(from[i], to[i], weights[i]);
      }
    }
    return new Graph(vertexCount, LongStream.range(0, vertexCount).toArray(), edges, 0, List.of());
  }

  /**
   * Reads a file in any {@link Format}, and leaves the reader open.
   *
   * <p>Loops are dropped, as no cut has them. An edge listed in both directions with the same
   * weight counts once, and so do all repeats in a file without weights. Other parallel edges add
   * up. Weights are rounded to 9 decimal places. {@link #notes()} tells of each of these.
   *
   * @param name what messages call the file
   * @throws BadInputException if the file is malformed, past the limits of {@link #of}, or too
   *     large for the heap
   */
  public static Graph read(Reader reader, String name) throws IOException {
    return new GraphParser(new Lines(reader, name), Room.ofThisHeap()).parse(null);
  }

  /** Reads a file of a known format, as {@link #read(Reader, String)} does. */
  public static Graph read(Reader reader, String name, Format format) throws IOException {
    return new GraphParser(new Lines(reader, name), Room.ofThisHeap()).parse(format);
  }

  /** Returns the number of vertices, isolated ones included. */
  public long vertexCount() {
    return vertexCount;
  }

  /** Returns the number of edges, without loops; from a file, the number of pairs joined. */
  public int edgeCount() {
    return edges.count;
  }

  /** Returns the sum of the weights of the edges. */
  public BigDecimal totalWeight() {
    return weight(edges.totalWeight());
  }

  /** Returns what a user should know of how the file was read, a sentence each. */
  public List<String> notes() {
    return notes;
  }

  BigDecimal weight(long units) {
    BigDecimal weight = BigDecimal.valueOf(units, scale).stripTrailingZeros();
    return weight.scale() < 0 ? weight.setScale(0) : weight;
  }
}
