package io.github.bitprobe.hash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/** Sources of words, and the exhaustive count that proves independence. */
final class Words {
  private Words() {}

  static LongSupplier of(long... words) {
    return Arrays.stream(words).iterator()::nextLong;
  }

  /** Returns a source for each sequence of {@code length} words below {@code base}. */
  static List<LongSupplier> all(int base, int length) {
    List<LongSupplier> sources = new ArrayList<>();
    for (int number = 0; number < Math.pow(base, length); number++) {
      long[] digits = new long[length];
      for (int i = 0, rest = number; i < length; i++, rest /= base) {
        digits[i] = rest % base;
      }
      sources.add(of(digits));
    }
    return sources;
  }

  /** Tells whether every k keys take every k values under equally many functions. */
  static boolean independent(List<LongUnaryOperator> family, int keys, int values, int k) {
    assertThat(keys).isGreaterThanOrEqualTo(k);
    long[][] table = new long[family.size()][keys];
    for (int f = 0; f < table.length; f++) {
      Arrays.setAll(table[f], family.get(f)::applyAsLong);
    }
    boolean[] uniform = {true};
    subsets(
        new int[k],
        0,
        keys,
        subset -> {
          int[] counts = new int[(int) Math.pow(values, k)];
          for (long[] row : table) {
            int outcome = 0;
            for (int key : subset) {
              outcome = outcome * values + (int) row[key];
            }
            counts[outcome]++;
          }
          uniform[0] &= Arrays.stream(counts).allMatch(count -> count == counts[0]);
        });
    return uniform[0];
  }

  private static void subsets(int[] chosen, int size, int keys, Consumer<int[]> action) {
    if (size == chosen.length) {
      action.accept(chosen);
      return;
    }
    for (int key = size == 0 ? 0 : chosen[size - 1] + 1; key < keys; key++) {
      chosen[size] = key;
      subsets(chosen, size + 1, keys, action);
    }
  }
}
