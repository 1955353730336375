package io.github.bitprobe.hash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @ParameterizedTest
  @ValueSource(longs = {64, 61 * 61, 61 * 61 + 1, 1L << 20, 1L << 40, 1L << 48})
  void sizedGeneratorsHaveTheBitsInOrder(long bits) {
    LongSupplier words = random::nextLong;
    for (Generator generator :
        List.of(
            NisanGenerator.forBits(bits, words),
            NisanWigdersonGenerator.forBits(bits, words),
            PolynomialGenerator.forBits(bits, 8, words),
            DoubleTabulation.forBits(bits, words))) {
      int width = generator.blockBits();
      assertThat(generator.length() * width).isGreaterThanOrEqualTo(bits);
      for (int count : new int[] {1, 7, 61, 64}) {
        long expected = 0;
        for (long at = bits - 1; at >= bits - count; at--) {
          expected = (expected << 1) | ((generator.block(at / width) >>> (at % width)) & 1);
        }
        assertThat(generator.bits(bits - count, count)).isEqualTo(expected);
      }
      assertThatIndexOutOfBoundsException().isThrownBy(() -> generator.block(generator.length()));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> generator.bits(-1, 1));
    }
  }

  @Test
  void nisanEqualsItsRecursion() {
    long prime = (1L << 31) - 1;
    long[] seed = random.longs(29, 0, prime).toArray();
    Generator generator = NisanGenerator.random(PrimeField.of(prime), 14, Words.of(seed));
    assertThat(LongStream.range(0, generator.length()).map(generator::block).toArray())
        .isEqualTo(recursion(seed, prime, 14, seed[0]).toArray());
    assertThat(generator.seedBits()).isEqualTo(29 * 31);
  }

  private static LongStream recursion(long[] seed, long prime, int level, long x) {
    if (level == 0) {
      return LongStream.of(x);
    }
    long hashed = (seed[2 * level] * x + seed[2 * level - 1]) % prime;
    return LongStream.concat(
        recursion(seed, prime, level - 1, x), recursion(seed, prime, level - 1, hashed));
  }

  @Test
  void nisanBlocksAreUniform() {
    List<LongUnaryOperator> family =
        Words.all(4, 7).stream()
            .<LongUnaryOperator>map(w -> NisanGenerator.random(BinaryField.of(2), 3, w)::block)
            .toList();
    assertThat(Words.independent(family, 8, 4, 1)).isTrue();
    assertThat(Words.independent(family, 8, 4, 2)).isFalse();
  }

  @Test
  void polynomialBlocksAreKWiseIndependent() {
    Field field = BinaryField.of(3);
    List<LongUnaryOperator> family =
        Words.all(8, 3).stream()
            .<LongUnaryOperator>map(words -> PolynomialGenerator.random(field, 3, 8, words)::block)
            .toList();
    assertThat(Words.independent(family, 8, 8, 3)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2,2", "31,4", "61,1", "61,7", "61,10"})
  void nisanWigdersonEqualsItsDefinition(int q, int k) {
    long[] seed = random.longs(q, 0, 1L << q).toArray();
    Generator generator = NisanWigdersonGenerator.random(q, k, Words.of(seed));
    int seedParity = Long.bitCount(LongStream.of(seed).reduce(0, (a, b) -> a ^ b)) & 1;
    for (int trial = 0; trial < 300; trial++) {
      long index = random.nextLong(generator.length() * q);
      long expected = 0;
      for (int y = 0; y < q; y++) {
        long value = 0;
        for (long rest = index, power = 1; rest > 0; rest /= q, power = power * y % q) {
          value += rest % q * power;
        }
        expected ^= (seed[y] >>> (value % q)) & 1;
      }
      assertThat(generator.bits(index, 1)).isEqualTo(expected);
      assertThat(Long.bitCount(generator.block(index / q)) & 1).isEqualTo(seedParity);
    }
  }

  @Test
  void nisanWigdersonBitsAreAsIndependentAsTheDesignSays() {
    List<LongUnaryOperator> family = new ArrayList<>();
    for (LongSupplier words : Words.all(8, 3)) {
      Generator generator = NisanWigdersonGenerator.random(3, 2, words);
      family.add(index -> generator.bits(index, 1));
    }
    assertThat(Words.independent(family, 9, 2, 3)).isTrue();
  }

  @Test
  void doubleTabulationEqualsItsDefinition() {
    long[] seed = random.longs(3 * 32 * 2 + 6 * 32).toArray();
    Generator generator = DoubleTabulation.random(5, 3, 6, Words.of(seed));
    for (int index = 0; index < generator.length(); index += 37) {
      long expected = 0;
      for (int j = 0; j < 6; j++) {
        long character = 0;
        for (int i = 0; i < 3; i++) {
          character ^= seed[(32 * i + (index >> (5 * i)) % 32) * 2 + j / 4] >>> (16 * (j % 4));
        }
        expected ^= seed[3 * 32 * 2 + 32 * j + (int) (character & 31)];
      }
      assertThat(generator.block(index)).isEqualTo(expected);
    }
  }

  @Test
  void doubleTabulationIsFiveWiseIndependentWithEnoughDerivedCharacters() {
    assertThat(Stream.generate(() -> isFiveWiseIndependent(4)).limit(5)).containsOnly(false);
    assertThat(Stream.generate(() -> isFiveWiseIndependent(8)).limit(5)).containsOnly(true);
  }

  /**
   * With a single bit in each cell of the second tables, a block shows the cells that it reads. No
   * odd number of those sets cancels, so five are independent unless two pairs have the same XOR.
   */
  private boolean isFiveWiseIndependent(int derived) {
    long[] first = random.longs(2L * 16 * derived / 4).toArray();
    Generator[] halves = new Generator[2];
    for (int half = 0; half < 2; half++) {
      int shown = half;
      LongStream second = LongStream.range(0, 128).map(cell -> cell / 64 == shown ? 1L << cell : 0);
      long[] seed = LongStream.concat(LongStream.of(first), second).toArray();
      halves[half] = DoubleTabulation.random(4, 2, derived, Words.of(seed));
    }
    Set<BitSet> differences = new HashSet<>();
    for (int a = 0; a < 256; a++) {
      for (int b = 0; b < a; b++) {
        long[] difference = {
          halves[0].block(a) ^ halves[0].block(b), halves[1].block(a) ^ halves[1].block(b)
        };
        if (!differences.add(BitSet.valueOf(difference))) {
          return false;
        }
      }
    }
    return true;
  }

  @Test
  void refusesSizesThatWouldBreakTheGuarantee() {
    LongSupplier words = random::nextLong;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PolynomialGenerator.random(BinaryField.of(3), 2, 9, words));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NisanGenerator.random(PrimeField.of(11), 2, words));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NisanWigdersonGenerator.random(9, 2, words));
    assertThatIllegalArgumentException().isThrownBy(() -> DoubleTabulation.forBits(-1, words));
  }
}
