package io.github.bitprobe.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells of the tables in Blue's thesis, rounded as each table rounds them. */
class ThesisTablesTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          1, easy_upper, 4294967295, 5, 3, 12885244197
          1, easy_upper, 4294967295, 10, 6, 25770488394
          2, easy_upper, 4294967295, 5, 7, 461111
          2, easy_upper, 4294967295, 10, 10, 42950813990
          3, M, 4294967295, 4, 7, 8
          3, M, 4294967295, 10, 15, 16
          4, easy_lower, 4294967295, 4, 7, 60
          4, easy_lower, 4294967295, 10, 15, 24
          5, easy_upper, 4294967295, 10, 4, 1.718e10
          5, expansion_14_5, 4294967295, 10, 4, 3.016e12
          6, easy_upper, 4294967295, 64, 4, 1.718e10
          6, easy_upper, 4294967295, 8192, 4, 1.718e10
          6, expansion_14_5, 4294967295, 64, 4, 4.109e12
          6, expansion_14_5, 4294967295, 8192, 4, 9.226e12
          7, easy_upper, 4294967295, 10, 4, 1.718e10
          7, expansion_14_5, 4294967295, 10, 4, 3.016e12
          7, expansion_8_3, 4294967295, 10, 4, 5.938e11
          8, easy_upper, 4294967295, 64, 4, 1.718e10
          8, easy_upper, 4294967295, 8192, 4, 1.718e10
          8, expansion_14_5, 4294967295, 64, 4, 4.109e12
          8, expansion_14_5, 4294967295, 8192, 4, 9.226e12
          8, expansion_8_3, 4294967295, 64, 4, 9.444e11
          8, expansion_8_3, 4294967295, 8192, 4, 3.176e12
          9, easy_upper, 17592186044415, 44, 4, 7.036e13
          9, easy_upper, 4722366482869645213695, 72, 4, 1.888e22
          9, expansion_8_3, 17592186044415, 44, 4, 4.403e14
          9, expansion_8_3, 4722366482869645213695, 72, 4, 1.044e21
          10, nice_lower, 4294967295, 13, 5, 412
          10, nice_lower, 4294967295, 20, 15, 19
          12, easy_lower, 4294967295, 8192, 3, 1861
          12, nice_lower, 4294967295, 8192, 3, 660347
          12, graph_lower, 4294967295, 8192, 3, 135939
          13, nice_lower, 18446744073709551615, 1024, 3, 2.677e8
          13, graph_lower, 18446744073709551615, 1024, 3, 2.227e9
          14, nice_lower, 18446744073709551615, 18446744073709550591, 3, 1.844e19
          14, graph_lower, 18446744073709551615, 18446744073709550591, 3, 2.989e17
          """)
  void reproduces(int table, String name, BigInteger u, BigInteger n, int q, BigDecimal printed) {
    assertThat(cell(table, name, Bounds.of(n, u, q, 0), q)).isEqualByComparingTo(printed);
  }

  private static BigDecimal cell(int table, String name, Bounds bounds, int probes) {
    if (name.equals("M")) {
      return new BigDecimal(bounds.crowd().orElseThrow());
    }
    BigDecimal bits = bounds.get(name).bits().orElseThrow();
    return switch (table) {
      case 1, 2 -> bits.subtract(bits.remainder(BigDecimal.valueOf(probes)));
      case 4, 10, 12 -> bits.setScale(0, RoundingMode.CEILING);
      default -> bits.round(new MathContext(4, RoundingMode.DOWN));
    };
  }
}
