package io.github.bitprobe.derandomize;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Turns the edges of a file, as they are listed, into a graph with whole weights. */
final class GraphCollector {
  private static final int MAX_SCALE = 9;
  private static final int MAX_DIGITS = 19;

  /** The peak bytes in reading, solving and improving. */
  private static final long BYTES_PER_EDGE = 64;

  private static final long BYTES_PER_VERTEX = 80;

  private final Lines lines;
  private final Room room;
  private final VertexIds vertices = new VertexIds();
  private final Edges edges = new Edges(0);
  private int scale;
  private long absoluteWeight;
  private long loops;
  private long rounded;

  GraphCollector(Lines lines, Room room) {
    this.lines = lines;
    this.room = room;
  }

  void add(long u, long v, BigDecimal weight) throws BadInputException {
    int from = vertices.numberOf(u);
    int to = vertices.numberOf(v);
    if (vertices.count() > Room.MAX_NODES || edges.count == Room.MAX_ITEMS) {
      throw lines.error("a graph may have 2^27 vertices and 2^29 edges; split this one");
    }
    room.require(edges.count * BYTES_PER_EDGE + vertices.count() * BYTES_PER_VERTEX, lines);
    if (from == to) {
      loops++;
    } else {
      edges.add(from, to, units(weight));
    }
  }

  private long units(BigDecimal weight) throws BadInputException {
    BigDecimal exact = weight.scale() == 0 ? weight : round(weight);
    while (scale < exact.scale()) {
      shiftOnePlace();
    }
    BigDecimal units = exact.movePointRight(scale);
    if (units.abs().compareTo(BigDecimal.valueOf(Graph.MAX_TOTAL_WEIGHT - absoluteWeight)) > 0) {
      throw tooHeavy();
    }
    absoluteWeight += Math.abs(units.longValue());
    return units.longValue();
  }

  private BigDecimal round(BigDecimal weight) throws BadInputException {
    // An exponent such as 1e999999999 must be judged before anything expands it.
    long digits = (long) weight.precision() - weight.scale();
    if (digits > MAX_DIGITS && weight.signum() != 0) {
      throw tooHeavy();
    }
    BigDecimal result =
        digits < -MAX_SCALE || weight.signum() == 0
            ? BigDecimal.ZERO
            : weight.setScale(MAX_SCALE, RoundingMode.HALF_EVEN).stripTrailingZeros();
    rounded += result.compareTo(weight) == 0 ? 0 : 1;
    return result;
  }

  private void shiftOnePlace() throws BadInputException {
    if (absoluteWeight > Graph.MAX_TOTAL_WEIGHT / 10) {
      throw tooHeavy();
    }
    scale++;
    absoluteWeight *= 10;
    for (int i = 0; i < edges.count; i++) {
      edges.weights[i] *= 10;
    }
  }

  private BadInputException tooHeavy() {
    return lines.error(
        "the weights add up to more than 2^61 units of their last decimal place;"
            + " scale them down or round them");
  }

  /** Returns the graph, with at least {@code declaredVertices} vertices. */
  Graph finish(long declaredVertices, boolean weighted) {
    long[] ids = vertices.sort(edges);
    RepeatedEdges repeats = new RepeatedEdges(edges, weighted);
    Edges merged = repeats.merge(ids.length);
    note("loops dropped, as no cut has them", loops);
    note("lines that list an edge again, counted once", repeats.mirrored());
    note("parallel edges whose weights were added", repeats.added());
    note("weights rounded to " + MAX_SCALE + " decimal places", rounded);
    return new Graph(Math.max(declaredVertices, ids.length), ids, merged, scale, lines.notes());
  }

  private void note(String what, long count) {
    if (count > 0) {
      lines.note(what + ": " + count);
    }
  }
}
