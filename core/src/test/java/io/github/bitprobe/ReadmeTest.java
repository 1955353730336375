package io.github.bitprobe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the README's Java, runs it, and holds each answer against the comment beside it. */
class ReadmeTest {
  @TempDir Path directory;

  @Test
  void theSnippetsCompileAndSayWhatHappens() throws Exception {
    List<String> snippets =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../README.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    String body =
        String.join("", snippets)
            .replaceAll("(?m)^( *)(.+); +// (true|false)\\b.*$", "$1checks.add(($2) == $3);")
            .replace("Path.of(", "directory.resolve(");
    Path source =
        Files.writeString(
            directory.resolve("Readme.java"),
            """
            import io.github.bitprobe.*;
            import java.nio.file.Path;
            import java.util.*;
            public class Readme {
              public static List<Boolean> run(Path directory) throws Exception {
                List<Boolean> checks = new ArrayList<>();
                %s
                return checks;
              }
            }
            """
                .formatted(body));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, errors, "-cp", "target/classes", source.toString());
    assertThat(errors.toString(StandardCharsets.UTF_8)).isEmpty();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      List<?> checks =
          (List<?>) loader.loadClass("Readme").getMethod("run", Path.class).invoke(null, directory);
      assertThat(checks).isNotEmpty().allMatch(Boolean.TRUE::equals);
    }
  }
}
