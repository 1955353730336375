package io.github.bitprobe.derandomize;

import java.util.Arrays;

/** The number of satisfied clauses as variables flip. Each clause counts its true literals. */
final class ClauseLandscape implements Landscape {
  private final boolean[] values;
  private final int[] trueLiterals;

  /** For each literal, where its clauses start in {@link #occurrences}. */
  private final int[] starts;

  private final int[] occurrences;

  ClauseLandscape(Clauses clauses, boolean[] start) {
    values = start.clone();
    trueLiterals = new int[clauses.count];
    starts = new int[2 * values.length + 1];
    occurrences = new int[clauses.starts[clauses.count]];
    for (int i = 0; i < occurrences.length; i++) {
      starts[clauses.literals[i]]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    for (int clause = 0; clause < clauses.count; clause++) {
      trueLiterals[clause] = clauses.trueLiterals(clause, values);
      for (int i = clauses.starts[clause]; i < clauses.starts[clause + 1]; i++) {
        occurrences[--starts[clauses.literals[i]]] = clause;
      }
    }
  }

  @Override
  public boolean[] bits() {
    return values;
  }

  @Override
  public long gain(int variable) {
    int holding = trueLiteral(variable);
    return clausesWith(holding ^ 1, 0) - clausesWith(holding, 1);
  }

  @Override
  public void flip(int variable) {
    int holding = trueLiteral(variable);
    recount(holding, -1);
    recount(holding ^ 1, 1);
    values[variable] = !values[variable];
  }

  @Override
  public long sweepCost() {
    return (long) values.length + occurrences.length;
  }

  private int trueLiteral(int variable) {
    return 2 * variable + (values[variable] ? 0 : 1);
  }

  /** Counts the clauses of a literal that have just so many true literals. */
  private long clausesWith(int literal, int wanted) {
    int found = 0;
    for (int i = starts[literal]; i < starts[literal + 1]; i++) {
      found += trueLiterals[occurrences[i]] == wanted ? 1 : 0;
    }
    return found;
  }

  private void recount(int literal, int change) {
    for (int i = starts[literal]; i < starts[literal + 1]; i++) {
      trueLiterals[occurrences[i]] += change;
    }
  }
}
