package io.github.bitprobe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  /** Runs the words of {@code command}, and then arguments that may hold spaces. */
  static Run of(String command, Object... more) {
    return fed("", command, more);
  }

  static Run fed(String input, String command, Object... more) {
    return fed(new ByteArrayInputStream(input.getBytes(UTF_8)), command, more);
  }

  static Run fed(InputStream input, String command, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(arguments(command, more), input, out, err, false);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static String[] arguments(String command, Object... more) {
    return Stream.concat(
            Arrays.stream(command.split(" ")).filter(word -> !word.isEmpty()),
            Arrays.stream(more).map(String::valueOf))
        .toArray(String[]::new);
  }

  /** Builds a set of the lines, and returns its path. */
  static Path build(Path file, String lines, String options) {
    Run build = fed(lines, "build - --seed 1 " + options + " -o", file);
    assertThat(build.status()).as(build.err()).isZero();
    return file;
  }

  JsonNode json() throws IOException {
    assertThat(out).as(err).hasLineCount(1);
    return new ObjectMapper().readTree(out);
  }

  /** Asserts that the run failed in a line or two that hold these words. */
  Run assertRefused(String... words) {
    assertThat(status).as(toString()).isEqualTo(2);
    assertThat(err).startsWith("bitprobe: ").contains(words).doesNotContain("Exception");
    assertThat(err.lines()).hasSizeBetween(1, 2);
    return this;
  }
}
