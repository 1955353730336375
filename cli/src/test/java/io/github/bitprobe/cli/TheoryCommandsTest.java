package io.github.bitprobe.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that work on no set: bounds, maxcut, max3sat and circuit. */
class TheoryCommandsTest {
  @TempDir Path directory;

  @Test
  void boundsAreUnroundedAndNullOutsideTheirConditions() {
    assertThat(Run.of("bounds --count 2 --universe 2^128 --probes 2 --json").out())
        .contains("\"M\":3,", "\"nice_lower\":null", "\"expansion_8_3\":null")
        .contains("\"two_probe_lower\":340282366920938463463374607431768211456,");
    assertThat(Run.of("bounds --count 512 --universe 4294967295 --probes 3").out())
        .containsPattern("at least +33,98\\d +graph_lower")
        .doesNotContain("expansion");
    assertThat(Run.of("bounds --count 1000 --universe 2^64 --probes 1 --error 0.1").out())
        .contains("Theorem 2(b)", "Theorem 10", "no known constant");
    assertThat(Run.of("bounds --count 1 --universe 2^129 --probes 1"))
        .isEqualTo(new Run(2, "", "bitprobe: the universe must be from 1 to 2^128\n"));
  }

  @Test
  void maxcutNamesVerticesAsTheFileDoes() throws IOException {
    Path file = directory.resolve("path.txt");
    Files.writeString(file, "10 20 1.5\r\n20 30 2\r\n30 20 2\r\n", UTF_16);
    Run result = Run.of("maxcut --improve --json", file);
    assertThat(result.out())
        .containsPattern("\"value\":3.5,\"guaranteed\":1.8,\"side\":\\[(20|10,30)]");
    assertThat(result.err()).contains("path.txt: lines that list an edge again, counted once: 1");
    assertThat(Run.fed("3 2\n1 2\n1 3\n", "maxcut - --format snap").out())
        .containsPattern("edges +3");
  }

  @Test
  void max3satPrintsALiteralForEachVariable() {
    String formula = "p cnf 2 3\n1 0\n-2 0\n1 2 0\n%\n0\n";
    assertThat(Run.fed(formula, "max3sat - --json").out())
        .endsWith("\"satisfied\":3,\"guaranteed\":2,\"assignment\":[1,-2]}\n");
    assertThat(Run.fed(formula, "max3sat - --improve").out()).endsWith("assignment  1 -2\n");
    Run refused = Run.fed("p cnf 2 1\n3 0\n", "max3sat -");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).startsWith("bitprobe: standard input:2: the header declares 2");
  }

  @Test
  void circuitWritesTheFormatOfItsNameAndKeepsTheFileOnAnError() {
    Path blif = directory.resolve("t.BLIF");
    Path dot = directory.resolve("a\"}b.dot");
    String circuit = "circuit --inputs 20 --threshold 3 --json -o";
    assertThat(Run.of(circuit, blif).out()).contains("\"depth\":7", "\"dnf_gates\":1141");
    assertThat(Run.of(circuit, dot).status()).isZero();
    assertThat(dot).content().startsWith("digraph at_least_3_of_20 {").doesNotContain("}b");
    assertThat(Run.of("circuit --inputs 1e6 --threshold 3 -o", blif).err()).contains("1024");
    assertThat(blif).content().startsWith(".model at_least_3_of_20\n").endsWith(".end\n");
    assertThat(Run.of(circuit, directory.resolve("t.v")).err()).contains(".blif or .dot");
    assertThat(directory.toFile().list()).hasSize(2);
  }
}
