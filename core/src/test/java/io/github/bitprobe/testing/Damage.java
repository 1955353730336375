package io.github.bitprobe.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bitprobe.StaticSet;
import io.github.bitprobe.error.DamagedSetException;
import io.github.bitprobe.error.NewerFormatException;
import io.github.bitprobe.error.NotASetException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Damages a small set file in every way of a kind. */
final class Damage {
  /** A longer file has every bit flipped at both ends, and a sample between. */
  private static final int ALL_BITS_BYTES = 9000;

  private Damage() {}

  static void tryEveryTruncationAndFlip(byte[] file, KeyList keys) {
    List<Object> queries = keys.queriesInUniverse().stream().limit(30).toList();
    Set<Object> reference = keys.reference();
    int stride = file.length <= ALL_BITS_BYTES ? 1 : (file.length / 100) | 1;
    for (int length = 1; length < file.length; length += nearAnEnd(length, file) ? 1 : stride) {
      expectReport(Arrays.copyOf(file, length), queries, reference, "cut to " + length + " bytes");
    }
    byte[] flipped = file.clone();
    for (int bit = 0; bit < file.length * 8; bit += nearAnEnd(bit / 8, file) ? 1 : stride) {
      flipped[bit / 8] ^= (byte) (1 << bit % 8);
      expectReport(flipped, queries, reference, "bit " + bit + " flipped");
      flipped[bit / 8] = file[bit / 8];
    }
  }

  /** With its checksums right a forged file may answer anything, but it must not crash. */
  static void tryForgeries(byte[] file, KeyList keys) {
    int cachedEnd = SetBytes.CACHED_WORD_AT + Math.min(SetBytes.cachedBytes(file), 96);
    int tableStart = SetBytes.tableStart(file);
    int tableEnd = tableStart + Math.min(SetBytes.tableBytes(file), 64);
    int refused = 0;
    for (int at = 8; at < tableEnd; at = at + 1 == cachedEnd ? tableStart : at + 1) {
      for (int value : new int[] {0, 1, file[at] + 1, 0x40, 0x7f, 0x80, 0xff}) {
        byte[] forged = file.clone();
        forged[at] = (byte) value;
        try {
          refused += survives(SetBytes.repaired(forged, file), keys) ? 0 : 1;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          throw new AssertionError("byte " + at + " forged to " + value, e);
        }
      }
    }
    assertThat(refused).isPositive();
  }

  private static boolean nearAnEnd(int offset, byte[] file) {
    return offset < 256 || offset >= file.length - 64;
  }

  private static void expectReport(
      byte[] file, List<Object> queries, Set<Object> reference, String damage) {
    try (StaticSet remote = StaticSet.open(new CountingStore(file))) {
      assertThat(remote.verify().ok()).as(damage).isFalse();
      try (StaticSet local = SetBytes.open(file)) {
        for (Object key : queries) {
          if (Ask.contains(local, key) != reference.contains(key)) {
            throw new AssertionError(damage + ": wrong answer for " + key);
          }
        }
      }
    } catch (IOException e) {
      assertThat(e).as(damage).isInstanceOf(DamagedSetException.class);
    } catch (UncheckedIOException e) {
      assertThat(e.getCause()).as(damage).isInstanceOf(DamagedSetException.class);
    }
  }

  private static boolean survives(byte[] file, KeyList keys) throws IOException {
    try (StaticSet local = SetBytes.open(file);
        StaticSet remote = StaticSet.open(new CountingStore(file))) {
      for (StaticSet set : List.of(local, remote)) {
        if (set.info().keyType().equals("int")) {
          set.contains(keys.queries(), new boolean[keys.queries().size()]);
          keys.queries().stream().limit(50).forEach(key -> Ask.probe(set, key));
        }
      }
      // A forged universe can be large enough to make an honest scan slow.
      return local.info().universe().bitLength() > 9 || local.verify().ok();
    } catch (DamagedSetException | NewerFormatException | NotASetException refused) {
      return false;
    } catch (UncheckedIOException e) {
      assertThat(e.getCause()).isInstanceOf(DamagedSetException.class);
      return false;
    }
  }
}
