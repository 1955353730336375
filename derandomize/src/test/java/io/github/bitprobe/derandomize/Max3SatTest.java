package io.github.bitprobe.derandomize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.bitprobe.hash.SubsetXor;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Max3SatTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void findsTheBestPointOfTheSampleSpace() {
    for (int variables = 1; variables <= 40; variables++) {
      int[][] clauses = clauses(variables, 100, 3);
      SubsetXor space = SubsetXor.threeWise(variables);
      int best =
          IntStream.range(0, 1 << space.seedBits())
              .map(seed -> satisfied(clauses, variable -> space.bit(seed, variable - 1)))
              .max()
              .orElseThrow();
      Max3Sat result = Max3Sat.of(Formula.of(variables, clauses));
      assertThat(checked(clauses, result)).isEqualTo(best);
    }
  }

  @Test
  void keepsItsGuaranteeOnLongClausesAndImprovesToTheMaximum() {
    for (int trial = 0; trial < 20; trial++) {
      int[][] clauses = clauses(10, 80, 6);
      int maximum =
          IntStream.range(0, 1 << 10)
              .map(mask -> satisfied(clauses, variable -> (mask >> (variable - 1)) % 2 == 1))
              .max()
              .orElseThrow();
      Max3Sat result = Max3Sat.of(Formula.of(10, clauses));
      assertThat(checked(clauses, result)).isLessThanOrEqualTo(maximum);
      assertThat(checked(clauses, result.improve())).isEqualTo(maximum);
    }
  }

  @Test
  void eachKindOfClauseGetsTheGuaranteeThatHoldsForIt() {
    assertThat(eighths()).isEqualTo(0);
    assertThat(eighths(1)).isEqualTo(4);
    assertThat(eighths(-2, -2, -2)).isEqualTo(4);
    assertThat(eighths(1, 2, 1)).isEqualTo(6);
    assertThat(eighths(1, -2, 3)).isEqualTo(7);
    assertThat(eighths(1, 2, 3, 4)).isEqualTo(7);
    assertThat(eighths(1, 2, 3, 4, -4)).isEqualTo(8);
  }

  @Test
  void theEmptyFormulaAndBadLiterals() {
    assertThat(Max3Sat.of(Formula.of(0)).improve().assignment()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> Formula.of(2, new int[] {-3}));
    assertThatIllegalArgumentException().isThrownBy(() -> Formula.of(2, new int[] {0}));
  }

  private static int eighths(int... clause) {
    int[][] copies = Stream.generate(() -> clause).limit(8).toArray(int[][]::new);
    return Max3Sat.of(Formula.of(4, copies)).guaranteed();
  }

  private int[][] clauses(int variables, int count, int longest) {
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(longest + 1), 1, variables + 1)
                    .map(variable -> random.nextBoolean() ? variable : -variable)
                    .toArray())
        .limit(count)
        .toArray(int[][]::new);
  }

  private static int checked(int[][] clauses, Max3Sat result) {
    int[] assignment = result.assignment();
    int count = satisfied(clauses, variable -> assignment[variable - 1] == variable);
    assertThat(result.satisfied()).isEqualTo(count).isGreaterThanOrEqualTo(result.guaranteed());
    return count;
  }

  private static int satisfied(int[][] clauses, IntPredicate isTrue) {
    IntPredicate holds = literal -> isTrue.test(Math.abs(literal)) == (literal > 0);
    return (int) Stream.of(clauses).filter(clause -> IntStream.of(clause).anyMatch(holds)).count();
  }
}
