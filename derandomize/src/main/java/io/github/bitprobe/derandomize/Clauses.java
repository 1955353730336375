package io.github.bitprobe.derandomize;

import java.util.Arrays;

/**
 * A growing list of clauses, each sorted and with every variable at most once. Clauses that hold a
 * variable and its negation are only counted.
 *
 * <p>A literal is stored as twice its variable's index from 0, plus 1 if it is negated.
 */
final class Clauses {
  int[] literals = new int[16];

  /** Clause i is the literals from {@code starts[i]} to before {@code starts[i + 1]}. */
  int[] starts = new int[16];

  int count;
  int tautologies;
  private int end;

  static int variable(int literal) {
    return literal >>> 1;
  }

  static boolean isNegated(int literal) {
    return (literal & 1) != 0;
  }

  /** Adds a literal, signed as in DIMACS, to the open clause. */
  void add(int signed) {
    if (end == literals.length) {
      literals = Arrays.copyOf(literals, end + end / 2);
    }
    literals[end++] = 2 * (Math.abs(signed) - 1) + (signed < 0 ? 1 : 0);
  }

  boolean hasOpenClause() {
    return end > starts[count];
  }

  void endClause() {
    int start = starts[count];
    Arrays.sort(literals, start, end);
    int kept = start;
    for (int i = start; i < end; i++) {
      if (kept == start || variable(literals[i]) != variable(literals[kept - 1])) {
        literals[kept++] = literals[i];
      } else if (literals[i] != literals[kept - 1]) {
        tautologies++;
        end = start;
        return;
      }
    }
    end = kept;
    if (++count == starts.length) {
      starts = Arrays.copyOf(starts, count + count / 2);
    }
    starts[count] = end;
  }

  /** Returns the number of literals and clauses together. */
  int size() {
    return end + count + tautologies;
  }

  int length(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  int trueLiterals(int clause, boolean[] values) {
    int found = 0;
    for (int i = starts[clause]; i < starts[clause + 1]; i++) {
      found += values[variable(literals[i])] ^ isNegated(literals[i]) ? 1 : 0;
    }
    return found;
  }
}
