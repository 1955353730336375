package io.github.bitprobe.derandomize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files a bar stands for a line's end. */
class FormulaReadingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "p cnf 4 2|1 -2 3 0|-1 2 0|",
        "c as in SATLIB|p cnf 4  2 | 1 -2 3 0|-1 2 0|%|0||",
        "p cnf 4 2|1 -2 3 0|-1 2 0|0",
        "\ufeffA title\r\nP CNF 4 2\r\n3 1\r\nc between\r\n-2 0 2 -1 2 0\r\n",
        "p\tcnf\t4\t2\r+1,\u22122,3,0\r-1 2",
      })
  void readsTheSameFormulaHoweverItIsWritten(String text) throws IOException {
    Formula formula = read(text);
    Clauses expected = Formula.of(4, new int[] {1, -2, 3}, new int[] {-1, 2}).clauses;
    assertThat(formula.variableCount()).isEqualTo(4);
    assertThat(formula.clauseCount()).isEqualTo(2);
    assertThat(formula.clauses.starts).startsWith(0, 3, 5);
    assertThat(formula.clauses.literals).startsWith(Arrays.copyOf(expected.literals, 5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          c nothing                     ~ 1 ~ no formula
          1 2 3 0                       ~ 1 ~ p cnf VARIABLES CLAUSES
          p wcnf 3 1|5 1 2 0            ~ 1 ~ p cnf VARIABLES CLAUSES
          p cnf 2000000000 1|1 0        ~ 1 ~ 2^27 variables
          p cnf 100000000 1|1 0         ~ 1 ~ too large for a heap of 128 MiB
          p cnf 3 999999999999|1 0      ~ 2 ~ but the file lists 1
          p cnf 3 1|1 0|2 0             ~ 3 ~ but there are more
          p cnf 3 1|1 -4 0              ~ 2 ~ but here is -4
          p cnf 3 1|1 - 2 0             ~ 2 ~ is not a literal
          p cnf 3 2|1 0|%|2 0           ~ 4 ~ ends the formula
          """)
  void refusesWithThePlaceAndTheCause(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f:" + line + ": ")
        .hasMessageContaining(cause);
  }

  private static Formula read(String text) throws IOException {
    Lines lines = new Lines(new StringReader(text.replace('|', '\n')), "f");
    return new FormulaParser(lines, new Room(128 << 20)).parse();
  }
}
