package io.github.bitprobe.derandomize;

import io.github.bitprobe.derandomize.Graph.Format;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the formats of graph files apart, and holds a header's counts against what follows. */
final class GraphParser {
  private static final Pattern SNAP_COUNTS = Pattern.compile("Nodes: \\d+\\s+Edges: (\\d{1,18})");
  private static final long NO_HEADER = -1;

  private final Lines lines;
  private final GraphCollector graph;
  private long declaredVertices = NO_HEADER;
  private long declaredEdges;
  private long listed;
  private long leastId = Long.MAX_VALUE;
  private long greatestId = -1;
  private boolean weighted;

  GraphParser(Lines lines, Room room) {
    this.lines = lines;
    this.graph = new GraphCollector(lines, room);
  }

  /** Reads the whole file, detecting its format if none is given. */
  Graph parse(@Nullable Format format) throws IOException {
    skipTitles();
    if (format == Format.DIMACS || (format == null && !lines.startsWithNumber())) {
      dimacs();
    } else if (format == Format.GSET) {
      gset();
    } else if (format == Format.SNAP || lines.fields() != 2 || hasSnapComments()) {
      snap();
    } else {
      gsetOrSnap();
    }
    return graph.finish(declaredVertices, weighted);
  }

  private void skipTitles() throws IOException {
    while (next()) {
      if (lines.startsWithNumber() || lines.is(0, "p") || lines.is(0, "e")) {
        return;
      }
      boolean damagedEdge = lines.fields() > 1 && lines.fields() <= 3 && lines.looksLikeNumber(1);
      if (damagedEdge || !lines.skipTitle()) {
        throw lines.error(
            lines.quote() + " is no edge; use numbered vertices, or start a comment with #");
      }
    }
    throw lines.error("there is no graph here; give a Gset, DIMACS or SNAP file");
  }

  private boolean next() throws IOException {
    while (lines.next()) {
      if (lines.initial() != '%') {
        return true;
      }
    }
    return false;
  }

  private boolean hasSnapComments() {
    return SNAP_COUNTS.matcher(lines.preamble()).find()
        || lines.preamble().toString().contains("FromNodeId");
  }

  private void dimacs() throws IOException {
    if (lines.is(1, "cnf")) {
      throw lines.error("this is a formula, not a graph; solve it as MAX-3-SAT");
    }
    if (!lines.is(0, "p") || lines.fields() != 4) {
      throw lines.error("expected 'p edge VERTICES EDGES' before " + lines.quote());
    }
    header(2);
    while (next()) {
      if ((lines.is(0, "e") || lines.is(0, "a")) && (lines.fields() == 3 || lines.fields() == 4)) {
        edge(1);
      } else if (!lines.is(0, "n") && lines.initial() != 'c') { // "n" weighs a vertex
        throw lines.error("expected 'e U V' or 'e U V WEIGHT', not " + lines.quote());
      }
    }
    // The published files disagree on whether an edge counts once or in each direction.
    if (listed > 0 && (declaredEdges == 2 * listed || listed == 2 * declaredEdges)) {
      lines.note(edgeCounts() + "; taken to differ on counting both directions");
    } else {
      checkEdgeCount();
    }
  }

  private void gset() throws IOException {
    if (lines.fields() != 2) {
      throw lines.error("expected the header 'VERTICES EDGES', not " + lines.quote());
    }
    header(0);
    if (next()) {
      edgeList();
    }
    checkEdgeCount();
  }

  private void snap() throws IOException {
    edgeList();
    Matcher counts = SNAP_COUNTS.matcher(lines.preamble());
    if (counts.find()) {
      declaredEdges = Long.parseLong(counts.group(1));
      if (listed < declaredEdges) {
        lines.note(edgeCounts() + "; it may be cut short");
      }
    }
  }

  /** A first line of two numbers is Gset's header, or the first edge of a list without weights. */
  private void gsetOrSnap() throws IOException {
    long first = lines.natural(0, "a vertex or a count");
    long second = lines.natural(1, "a vertex or a count");
    boolean more = next();
    if (more && lines.fields() == 3) {
      declaredVertices = first;
      declaredEdges = second;
      edgeList();
      checkEdgeCount();
      return;
    }
    if (more) {
      edgeList();
    }
    if (listed == second && fits(first)) {
      declaredVertices = first;
      lines.note("took the first line for a header; if it is an edge, give the format as snap");
      return;
    }
    if (listed > 0 && fits(first) && second > first) {
      lines.note("took the first line for an edge; if it is a header, give the format as gset");
    }
    graph.add(first, second, BigDecimal.ONE);
  }

  private void header(int field) throws BadInputException {
    declaredVertices = lines.natural(field, "a count of vertices");
    declaredEdges = lines.natural(field + 1, "a count of edges");
  }

  /** Reads edges from this line on. A changed width would betray a lost or a split number. */
  private void edgeList() throws IOException {
    int width = lines.fields();
    if (width != 2 && width != 3) {
      throw lines.error(
          "expected 'U V' or 'U V WEIGHT', not "
              + lines.quote()
              + "; keep just those columns, with a point in decimals");
    }
    do {
      if (lines.fields() != width) {
        throw lines.error(
            "expected " + width + " numbers, as in the edges above, not " + lines.quote());
      }
      edge(0);
    } while (next());
  }

  private void edge(int field) throws BadInputException {
    long u = lines.natural(field, "a vertex");
    long v = lines.natural(field + 1, "a vertex");
    leastId = Math.min(leastId, Math.min(u, v));
    greatestId = Math.max(greatestId, Math.max(u, v));
    if (declaredVertices != NO_HEADER && !fits(declaredVertices)) {
      throw lines.error(
          "the header declares "
              + declaredVertices
              + " vertices, but the ids run from "
              + leastId
              + " to "
              + greatestId
              + "; correct one or the other");
    }
    boolean hasWeight = lines.fields() > field + 2;
    weighted |= hasWeight;
    listed++;
    graph.add(u, v, hasWeight ? lines.decimal(field + 2, "a weight") : BigDecimal.ONE);
  }

  /** Tells whether the ids so far number that many vertices, from 1 or from 0. */
  private boolean fits(long vertices) {
    return leastId == 0 ? greatestId < vertices : greatestId <= vertices;
  }

  private void checkEdgeCount() throws BadInputException {
    if (listed != declaredEdges) {
      throw lines.error(edgeCounts() + "; if the file is whole, correct the header");
    }
  }

  private String edgeCounts() {
    return "the header declares " + declaredEdges + " edges, but the file lists " + listed;
  }
}
