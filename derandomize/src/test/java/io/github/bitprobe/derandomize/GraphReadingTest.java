package io.github.bitprobe.derandomize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bitprobe.derandomize.Graph.Format;
import java.io.IOException;
import java.io.StringReader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files a bar stands for a line's end. */
class GraphReadingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 2|1 2 1|2 3 1|",
        "\ufeff3 2 \r\n1 2 1\r\r\n2\u00a03\t1.0\u001a",
        "3 2\r1 2\r2 3",
        "c a path|p edge 3 2|n 1 7|e 1 2|cx|E 3 2 # last",
        "p edge 3 4|e 1 2|e 2 1|e 2 3|e 3 2",
        "p col 3 4|e 1 2|e 2 3",
        "p sp 3 4|a 1 2 1|a 2 1 1|a 2 3 1|a 3 2 1",
        "# Nodes: 3 Edges: 2|3\t2|1\t2|2\t3|1\t2|3\t3",
        "% a comment|1 2|2 3",
        "My graph|\"source\";\"target\"|;|\"1\";\"2\"|2.0;3.0",
        "2,3,1|1,2,1",
      })
  void readsTheSamePathHoweverItIsWritten(String text) throws IOException {
    Graph graph = read(text);
    assertThat(describe(graph)).isEqualTo("1-2:1 2-3:1");
    assertThat(graph.vertexCount()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 -3|2 3 0.25|3 4 1e2, 1-2:-3 2-3:0.25 3-4:100",
    "1 2 \u22123, 1-2:-3",
    "1 2 5|2 1 5, 1-2:5",
    "1 2 5|2 1 -3, 1-2:2",
    "1 2 5|1 2 5|2 1 5, 1-2:10",
    "2 1 -5|2 1 -5|1 2 -5|1 2 4, 1-2:-6",
    "1 2 0.1234567891|2 3 1e-999999999|3 4 0e999999999, 1-2:0.123456789 2-3:0 3-4:0",
    "9223372036854775807 0 1, 0-9223372036854775807:1",
    "2 1|0 1 4, 0-1:4",
    "p edge 9000000000000 1|e 7 9000000000000, 7-9000000000000:1",
    "5 0, ''",
  })
  void weightsAndIdsAreExact(String text, String edges) throws IOException {
    assertThat(describe(read(text))).isEqualTo(edges);
  }

  @Test
  void saysWhatItAssumedAndTakesAFormat() throws IOException {
    String text = "3 2\n1 2\n1 3";
    assertThat(read(text).notes()).singleElement().asString().contains("for a header", "snap");
    assertThat(Graph.read(new StringReader(text), "g", Format.GSET).notes()).isEmpty();
    assertThat(Graph.read(new StringReader(text), "g", Format.SNAP).edgeCount()).isEqualTo(3);
    assertThat(read("3 9|1 2").notes()).singleElement().asString().contains("for an edge");
    assertThat(read("# Nodes: 3 Edges: 9|1 1|1 2|2 1").notes())
        .containsExactly(
            "the header declares 9 edges, but the file lists 3; it may be cut short",
            "loops dropped, as no cut has them: 1",
            "lines that list an edge again, counted once: 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          ''                           ~ 1 ~ no graph
          3 2|1 2 1                    ~ 2 ~ declares 2 edges, but the file lists 1
          p edge 3 999999999999|e 1 2  ~ 2 ~ declares 999999999999 edges
          3 2|1 2 1|2 4 1              ~ 3 ~ declares 3 vertices
          3 2|0 2 1|2 3 1              ~ 3 ~ from 0 to 3
          3 2|1 2 1|2 3                ~ 3 ~ expected 3 numbers
          1 2 0,5                      ~ 1 ~ a point in decimals
          1 2|2 x                      ~ 2 ~ is not a vertex
          1 2|-2 3                     ~ 2 ~ negative
          1 2|1.000 3                  ~ 2 ~ plain digits
          1 9223372036854775808        ~ 1 ~ too large
          1 2 NaN                      ~ 1 ~ is not a weight
          1 2 1e999999999              ~ 1 ~ 2^61
          1 2 2e18|2 3 0.5             ~ 2 ~ 2^61
          NaN 2|2 3                    ~ 1 ~ is no edge
          e 1 2                        ~ 1 ~ p edge
          p cnf 3 1|1 2 3 0            ~ 1 ~ a formula
          a b|b d|d f|f g              ~ 4 ~ numbered vertices
          """)
  void refusesWithThePlaceAndTheCause(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("g:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatIsPastALimitOrNoText() {
    assertThatThrownBy(() -> read("1 2|" + " ".repeat(Lines.MAX_LINE + 1)))
        .hasMessageStartingWith("g:2: the line is longer");
    assertThatThrownBy(() -> read("1\0 \0")).hasMessageContaining("not plain text");
    assertThatThrownBy(() -> read("1 2|1 \u001b[2J")).hasMessageContaining("'?[2J'");
    Lines lines = new Lines(new StringReader("1 2\n".repeat(10_000)), "g");
    assertThatThrownBy(() -> new GraphParser(lines, new Room(1 << 20)).parse(null))
        .hasMessageContaining("too large for a heap of 1 MiB");
  }

  private static Graph read(String text) throws IOException {
    return Graph.read(new StringReader(text.replace('|', '\n')), "g");
  }

  private static String describe(Graph graph) {
    Edges edges = graph.edges;
    return IntStream.range(0, edges.count)
        .mapToObj(
            i ->
                "%d-%d:%s"
                    .formatted(
                        graph.ids[edges.from[i]],
                        graph.ids[edges.to[i]],
                        graph.weight(edges.weights[i])))
        .collect(Collectors.joining(" "));
  }
}
