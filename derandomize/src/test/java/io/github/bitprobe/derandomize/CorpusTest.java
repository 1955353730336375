package io.github.bitprobe.derandomize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's corpus. A file's name says which parser, if either, accepts it. */
class CorpusTest {
  static Stream<Path> corpus() throws Exception {
    try (Stream<Path> files =
        Files.list(Path.of(CorpusTest.class.getResource("/corpus").toURI()))) {
      return files.toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("corpus")
  void aFileAndEachOfItsPrefixesIsSolvedOrRefused(Path file) throws IOException {
    byte[] data = Files.readAllBytes(file);
    String name = file.getFileName().toString();
    assertThat(ParserFuzzing.solvesAsGraph(data)).isEqualTo(name.startsWith("graph-"));
    assertThat(ParserFuzzing.solvesAsFormula(data)).isEqualTo(name.startsWith("formula-"));
    for (int length = 0; length < data.length; length++) {
      ParserFuzzing.solvesAsGraph(Arrays.copyOf(data, length));
      ParserFuzzing.solvesAsFormula(Arrays.copyOf(data, length));
    }
  }
}
