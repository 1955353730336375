package io.github.bitprobe.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PatienceTest {
  private static int attemptsSpentOn(IOException failure) {
    AtomicInteger attempts = new AtomicInteger();
    Patience.Attempt<Void> failing =
        () -> {
          attempts.incrementAndGet();
          throw failure;
        };
    assertThatThrownBy(() -> new Patience(1, 3).retry("set", failing)).hasMessageContaining("why");
    return attempts.get();
  }

  @Test
  void repeatsOnlyWhatMayPassAndNeverWaitsAsLongAsAServerMayAsk() {
    assertThat(attemptsSpentOn(new TransientException("why", Long.MAX_VALUE))).isEqualTo(3);
    assertThat(attemptsSpentOn(new IOException("why"))).isOne();
  }

  @Test
  void backsOffByDoublingUpToTheTimeout() {
    Patience patience = new Patience(5000, 99);
    assertThat(patience.backoffMillis(1)).isBetween(100L, 200L);
    assertThat(patience.backoffMillis(3)).isBetween(400L, 800L);
    assertThat(patience.backoffMillis(98)).isBetween(2500L, 5000L);
  }

  @Test
  void refusesASettingThatWouldMeanWaitingForEver() {
    System.setProperty(Patience.TIMEOUT_PROPERTY, "0");
    try {
      assertThatThrownBy(Patience::configured).hasMessageContaining(Patience.TIMEOUT_PROPERTY);
    } finally {
      System.clearProperty(Patience.TIMEOUT_PROPERTY);
    }
  }
}
