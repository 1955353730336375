package io.github.bitprobe.hash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IndependenceTest {
  static Stream<Field> smallFields() {
    return Stream.of(PrimeField.of(5), PrimeField.of(7), BinaryField.of(2), BinaryField.of(3));
  }

  @ParameterizedTest
  @MethodSource("smallFields")
  void affineFunctionsArePairwiseIndependentAndNoMore(Field field) {
    int size = (int) field.maxElement() + 1;
    List<LongUnaryOperator> family =
        Words.all(size, 2).stream()
            .<LongUnaryOperator>map(words -> AffineHash.random(field, words)::apply)
            .toList();
    assertThat(Words.independent(family, size, size, 2)).isTrue();
    assertThat(Words.independent(family, size, size, 3)).isFalse();
  }

  @ParameterizedTest
  @MethodSource("smallFields")
  void polynomialsWithKTermsAreKWiseIndependent(Field field) {
    int size = (int) field.maxElement() + 1;
    for (int k = 1; k <= 4; k++) {
      int terms = k;
      List<LongUnaryOperator> family =
          Words.all(size, k).stream()
              .<LongUnaryOperator>map(words -> PolynomialHash.random(field, terms, words)::apply)
              .toList();
      assertThat(Words.independent(family, size, size, k)).isTrue();
    }
  }

  @Test
  void polynomialsEqualBigInteger() {
    SplittableRandom random = new SplittableRandom(2);
    PrimeField field = PrimeField.of(PrimeField.MAX_PRIME);
    for (int terms = 0; terms < 10; terms++) {
      long[] coefficients = random.longs(terms, 0, field.prime()).toArray();
      long key = random.nextLong(field.prime());
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < terms; i++) {
        sum = sum.add(BigInteger.valueOf(key).pow(i).multiply(BigInteger.valueOf(coefficients[i])));
      }
      assertThat(PolynomialHash.of(field, coefficients).apply(key))
          .isEqualTo(sum.mod(BigInteger.valueOf(field.prime())).longValue());
    }
  }

  @Test
  void subsetsAreIndependentFromTheShortestSeed() {
    for (int count = 3; count <= 17; count++) {
      assertThat(Words.independent(points(SubsetXor.pairwise(count)), count, 2, 2)).isTrue();
      assertThat(Words.independent(points(SubsetXor.pairwise(count)), count, 2, 3)).isFalse();
      assertThat(Words.independent(points(SubsetXor.threeWise(count)), count, 2, 3)).isTrue();
    }
    assertThat(LongStream.of(0, 1, 15, 16).map(n -> SubsetXor.pairwise(n).seedBits()))
        .containsExactly(0L, 1L, 4L, 5L);
    assertThat(LongStream.of(0, 1, 2, 16, 17).map(n -> SubsetXor.threeWise(n).seedBits()))
        .containsExactly(0L, 1L, 2L, 5L, 6L);
    assertThat(SubsetXor.pairwise(15).randomSeed(Words.of(0xab))).isEqualTo(0xb);
  }

  @Test
  void keysOutsideTheFieldAreRefused() {
    Field field = PrimeField.of(7);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new AffineHash(field, 1, 2).apply(7))
        .withMessage("the key 7 is not in GF(7); use a larger field");
    assertThatIllegalArgumentException().isThrownBy(() -> PolynomialHash.of(field, 1).apply(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> PolynomialHash.of(field, 9));
  }

  private static List<LongUnaryOperator> points(SubsetXor space) {
    return LongStream.range(0, 1L << space.seedBits())
        .<LongUnaryOperator>mapToObj(seed -> index -> space.bit(seed, index) ? 1 : 0)
        .toList();
  }
}
