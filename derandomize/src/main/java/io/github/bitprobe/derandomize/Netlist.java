package io.github.bitprobe.derandomize;

import java.io.IOException;
import java.io.Writer;

/**
 * Writes a circuit whose last gate is its output.
 *
 * @param title a name of letters, digits and underscores, which neither format needs to escape
 */
record Netlist(Gates gates, String title) {

  void writeBlif(Writer out) throws IOException {
    out.write(".model " + title + "\n.inputs");
    for (int input = 0; input < gates.inputs(); input++) {
      out.write(" " + name(input));
    }
    out.write("\n.outputs out\n");
    StringBuilder text = new StringBuilder();
    for (int gate = gates.inputs(); gate < gates.nodes(); gate++) {
      int[] feeds = gates.feeds(gate);
      boolean and = gates.isAnd(gate);
      text.setLength(0);
      text.append(".names");
      for (int signal : feeds) {
        text.append(' ').append(name(Gates.node(signal)));
      }
      text.append(' ').append(name(gate)).append('\n');
      // One row covers a gate: the only case in which an AND is 1, or an OR is 0.
      for (int signal : feeds) {
        text.append(and == (signal >= 0) ? '1' : '0');
      }
      if (feeds.length > 0) {
        text.append(and ? " 1\n" : " 0\n");
      } else if (and) {
        text.append("1\n");
      }
      out.append(text);
    }
    out.write(".end\n");
  }

  void writeDot(Writer out) throws IOException {
    out.write("digraph " + title + " {\n  rankdir=LR;\n");
    for (int input = 0; input < gates.inputs(); input++) {
      out.write("  " + name(input) + " [shape=box];\n");
    }
    for (int gate = gates.inputs(); gate < gates.nodes(); gate++) {
      String name = name(gate);
      String border = gate == gates.nodes() - 1 ? ", peripheries=2" : "";
      out.write("  " + name + " [label=\"" + label(gate) + "\"" + border + "];\n");
      for (int signal : gates.feeds(gate)) {
        String end = signal < 0 ? " [arrowhead=odot];\n" : ";\n";
        out.write("  " + name(Gates.node(signal)) + " -> " + name + end);
      }
    }
    out.write("}\n");
  }

  private String label(int gate) {
    if (gates.feeds(gate).length == 0) {
      return gates.isAnd(gate) ? "1" : "0";
    }
    return gates.isAnd(gate) ? "AND" : "OR";
  }

  private String name(int node) {
    if (node < gates.inputs()) {
      return "x" + node;
    }
    return node == gates.nodes() - 1 ? "out" : "g" + (node - gates.inputs());
  }
}
