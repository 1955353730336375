package io.github.bitprobe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PlanCommandTest {
  private static final String KEYS =
      QueryCommandTest.lines(IntStream.range(0, 20_000).map(i -> i * 99_991));

  @TempDir Path directory;

  @Test
  void choosesWhatBuildBuildsAndGivesASizeOrAReason() throws IOException {
    JsonNode plan = Run.fed(KEYS, "plan - --json").json();
    JsonNode built = Run.fed(KEYS, "build - --json -o", directory.resolve("set")).json();
    assertThat(plan.get("chosen")).isEqualTo(built.get("scheme"));
    assertThat(entry(plan, plan.get("chosen").asText()).get("file_bytes").asDouble())
        .isCloseTo(built.get("file_bytes").asDouble(), within(4096.0));
    for (JsonNode entry : plan.get("schemes")) {
      assertThat(entry.has("file_bytes")).isEqualTo(entry.get("fits").asBoolean());
      assertThat(entry.has("reason")).isNotEqualTo(entry.has("file_bytes"));
    }
  }

  @Test
  void saysWhatToRelaxWhenNothingFits() throws IOException {
    String limits = "plan --count 1e6 --universe 2^64 --probes 1";
    assertThat(Run.of(limits, "--json").json().get("chosen").isNull()).isTrue();
    assertThat(Run.of(limits).out()).contains("do not fit", "No choice", "it would work with");
    Run.of("plan --count 5").assertRefused("--universe");
    Run.of("plan list --count 5 --universe 9").assertRefused("either");
  }

  @Test
  void aBoundStandsOnlyBesideASchemeThatItCovers() throws IOException {
    for (String limits : List.of("--probes 1 --error 0.25", "--probes 4", "--probes 2^15")) {
      JsonNode plan = Run.of("plan --json --count 100 --universe 2^32 " + limits).json();
      assertThat(entry(plan, "bitmap").get("lower_bounds").size()).isGreaterThan(1);
      for (JsonNode entry : plan.get("schemes")) {
        boolean fixedAndExact =
            List.of("bitmap", "polynomial").contains(entry.get("scheme").asText())
                && entry.path("error").asDouble() == 0;
        for (JsonNode bound : entry.path("lower_bounds")) {
          if (bound.get("kind").asText().equals("lower")) {
            assertThat(bound.get("bits").asDouble())
                .isLessThanOrEqualTo(8 * entry.get("file_bytes").asDouble());
            assertThat(fixedAndExact || bound.get("name").asText().equals("information_lower"))
                .as("%s beside %s", bound, entry)
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  void aFileNameStaysTextInTheChart() throws Exception {
    Path list = Files.writeString(directory.resolve("<script>&'\u001b"), "1\n500\n70000\n");
    Path svg = directory.resolve("plot.svg");
    assertThat(Run.of("plan --error 0.1 --plot", svg, list).status()).isZero();
    Document chart = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(chart.getElementsByTagName("script").getLength()).isZero();
    assertThat(chart.getElementsByTagName("polyline").getLength()).isGreaterThan(3);
    assertThat(chart.getDocumentElement().getTextContent())
        .contains("<script>&'\\u001b", "bitmap", "information bound");
    Run.of("plan --plot", list, list).assertRefused("is an input too");

    assertThat(Run.of("plan --count 0 --universe 1 --plot", svg).status()).isZero();
    assertThat(svg).content().doesNotContain("NaN", "Infinity");
  }

  private static JsonNode entry(JsonNode plan, String scheme) {
    return plan.get("schemes")
        .valueStream()
        .filter(entry -> entry.get("scheme").asText().equals(scheme))
        .findFirst()
        .orElseThrow();
  }
}
