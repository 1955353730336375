package io.github.bitprobe.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoresTest {
  @ParameterizedTest
  @CsvSource({
    "redis://:hunter2@127.0.0.1/set, bitprobe-redis",
    "REDISS://:hunter2@127.0.0.1/set, bitprobe-redis",
    "s3://bucket/set, bitprobe-s3",
    "ftp://me:hunter2@127.0.0.1/set, use http",
    "//me:hunter2@127.0.0.1/set, no scheme",
    "http://me:hunter2/x@127.0.0.1/set, percent-encoded",
    "http:///set, no valid host"
  })
  void namesTheWayOutOfAUriItCannotOpen(String uri, String wayOut) {
    assertThatThrownBy(() -> Stores.open(URI.create(uri)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(wayOut)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void doesNotPublishOverHttp() {
    assertThatThrownBy(() -> Stores.publish(Path.of("set"), URI.create("https://127.0.0.1/set")))
        .hasMessageContaining("copy the file to the server");
  }
}
