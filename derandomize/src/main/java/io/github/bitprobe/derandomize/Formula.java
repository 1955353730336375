package io.github.bitprobe.derandomize;

import java.io.IOException;
import java.io.Reader;
import java.util.List;

/**
 * An immutable formula in conjunctive normal form. Variables are numbered from 1, and a literal is
 * a variable's number or its negative. A clause may have any number of literals, and a clause that
 * is listed twice counts twice.
 */
public final class Formula {
  final Clauses clauses;
  private final int variableCount;
  private final List<String> notes;

  Formula(int variableCount, Clauses clauses, List<String> notes) {
    this.variableCount = variableCount;
    this.clauses = clauses;
    this.notes = notes;
  }

  /**
   * Returns the formula with these clauses.
   *
   * @throws IllegalArgumentException if there are more than 2^27 variables, or 2^29 literals and
   *     clauses together, or if a literal names no variable
   */
  public static Formula of(int variableCount, int[]... clauses) {
    if (variableCount < 0 || variableCount > Room.MAX_NODES) {
      throw new IllegalArgumentException("a formula has from 0 to 2^27 variables");
    }
    Clauses collected = new Clauses();
    for (int[] clause : clauses) {
      if (clause.length >= Room.MAX_ITEMS - collected.size()) {
        throw new IllegalArgumentException("a formula has at most 2^29 literals and clauses");
      }
      for (int literal : clause) {
        if (literal == 0 || literal > variableCount || literal < -variableCount) {
          throw new IllegalArgumentException(
              literal + " is no literal of the variables 1 to " + variableCount);
        }
        collected.add(literal);
      }
      collected.endClause();
    }
    return new Formula(variableCount, collected, List.of());
  }

  /**
   * Reads DIMACS CNF, with or without SATLIB's trailer, and leaves the reader open.
   *
   * @param name what messages call the file
   * @throws BadInputException if the file is malformed, past the limits of {@link #of}, or too
   *     large for the heap
   */
  public static Formula read(Reader reader, String name) throws IOException {
    return new FormulaParser(new Lines(reader, name), Room.ofThisHeap()).parse();
  }

  /** Returns the number of variables, those in no clause included. */
  public int variableCount() {
    return variableCount;
  }

  /** Returns the number of clauses. */
  public int clauseCount() {
    return clauses.count + clauses.tautologies;
  }

  /** Returns what a user should know of how the file was read, a sentence each. */
  public List<String> notes() {
    return notes;
  }
}
