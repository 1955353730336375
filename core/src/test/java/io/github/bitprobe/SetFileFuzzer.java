package io.github.bitprobe;

import io.github.bitprobe.error.DamagedSetException;
import io.github.bitprobe.error.NewerFormatException;
import io.github.bitprobe.error.NotASetException;
import io.github.bitprobe.testing.CountingStore;
import io.github.bitprobe.testing.SetBytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Fuzzes the set-file reader. Each input is tried as it is and with its checksums made right, since
 * a forger can do that. It may be refused or answer anything, but must not crash or hang.
 *
 * <p>From the repository's root, with a copy of the golden files as the corpus:
 *
 * <pre>
 * mvn -pl core test-compile
 * jazzer --cp=core/target/classes:core/target/test-classes --jvm_args=-Xmx128m \
 *     --target_class=io.github.bitprobe.SetFileFuzzer -max_total_time=180 -timeout=40 CORPUS
 * </pre>
 */
public final class SetFileFuzzer {
  private static final int LARGEST_VERIFIED_UNIVERSE_BITS = 14;
  private static final List<String> KEYS =
      List.of(
          "0",
          "7",
          "4294967295",
          "-1",
          "192.0.2.1",
          "2001:db8::1",
          "00ff",
          "text",
          "00000000-0000-0000-ffff-ffffffffffff");

  private SetFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    isUsable(data);
    isUsable(SetBytes.repairedAsItClaims(data.clone()));
  }

  static boolean isUsable(byte[] file) throws IOException {
    try (StaticSet remote = StaticSet.open(new CountingStore(file));
        StaticSet local = SetBytes.open(file)) {
      for (String key : KEYS) {
        ask(local, key);
        ask(remote, key);
      }
      // An honest scan of a middling universe is slow, and a large one is not scanned.
      int bits = local.info().universe().bitLength();
      return (bits > LARGEST_VERIFIED_UNIVERSE_BITS
              && bits <= 41
              && local.guarantee().readBits() == 1)
          || local.verify().ok();
    } catch (DamagedSetException | NewerFormatException | NotASetException refused) {
      return false;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof DamagedSetException) {
        return false;
      }
      throw e;
    }
  }

  private static void ask(StaticSet set, String key) {
    try {
      set.contains(new String[] {key, key}, new boolean[2]);
      set.contains(key);
      set.probe(key);
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).contains(key)) {
        throw e;
      }
    }
  }
}
