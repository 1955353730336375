package io.github.bitprobe.derandomize;

import io.github.bitprobe.hash.SubsetXor;
import java.util.stream.IntStream;

/**
 * An assignment that satisfies 7/8 of the clauses of three variables, found without coins
 * (Kopparty, Example 4).
 *
 * <p>Under 3-wise independent bits, a clause of k &lt;= 3 distinct variables fails at just 2^-k of
 * the points of the sample space, and the best point does no worse than the mean. A longer clause
 * is scored by its three lowest variables, since 7/8 is all that this independence proves.
 *
 * <p>The text tries n^2 points one by one. Here the space has fewer than 4n, and one transform
 * scores them all, in O(m + n log n).
 */
public final class Max3Sat {
  private static final int WIDTH = 3;
  private static final int EIGHTHS = 1 << WIDTH;

  private final Formula formula;
  private final boolean[] values;
  private final int satisfied;

  private Max3Sat(Formula formula, boolean[] values) {
    this.formula = formula;
    this.values = values;
    int count = formula.clauses.tautologies;
    for (int clause = 0; clause < formula.clauses.count; clause++) {
      count += Math.min(1, formula.clauses.trueLiterals(clause, values));
    }
    satisfied = count;
  }

  /** Returns the best assignment of the whole sample space {@link SubsetXor#threeWise}. */
  public static Max3Sat of(Formula formula) {
    SubsetXor space = SubsetXor.threeWise(formula.variableCount());
    Spectrum spectrum = new Spectrum(space);
    Clauses clauses = formula.clauses;
    long[] subsets = new long[EIGHTHS];
    long[] coefficients = new long[EIGHTHS];
    for (int clause = 0; clause < clauses.count; clause++) {
      // A clause fails where the product over its literals of (1 +/- parity)/2 is 1. Each literal
      // doubles the terms of that product. The constant term is the same for every seed.
      int width = Math.min(WIDTH, clauses.length(clause));
      coefficients[0] = -(EIGHTHS >> width);
      for (int i = 0; i < width; i++) {
        int literal = clauses.literals[clauses.starts[clause] + i];
        long subset = space.subset(Clauses.variable(literal));
        int sign = Clauses.isNegated(literal) ? -1 : 1;
        for (int old = 0, term = 1 << i; old < 1 << i; old++, term++) {
          subsets[term] = subsets[old] ^ subset;
          coefficients[term] = coefficients[old] * sign;
          spectrum.add(subsets[term], coefficients[term]);
        }
      }
    }
    return new Max3Sat(formula, spectrum.bestPoint());
  }

  /** Returns an assignment at least as good, by local search that runs the same way every time. */
  public Max3Sat improve() {
    return new Max3Sat(formula, Annealing.improve(new ClauseLandscape(formula.clauses, values)));
  }

  /** Returns the number of clauses that the assignment satisfies. */
  public int satisfied() {
    return satisfied;
  }

  /**
   * Returns the number of clauses that it is proved to satisfy: the sum, rounded up, of 1 for a
   * clause with a variable and its negation, and of 0, 1/2, 3/4 or 7/8 for a clause with 0, 1, 2 or
   * more distinct variables.
   */
  public int guaranteed() {
    long failing = 0;
    for (int clause = 0; clause < formula.clauses.count; clause++) {
      failing += EIGHTHS >> Math.min(WIDTH, formula.clauses.length(clause));
    }
    return formula.clauseCount() - (int) (failing / EIGHTHS);
  }

  /** Returns a literal for each variable in order: its number if true, and the negative if not. */
  public int[] assignment() {
    return IntStream.rangeClosed(1, values.length).map(v -> values[v - 1] ? v : -v).toArray();
  }
}
