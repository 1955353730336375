package io.github.bitprobe.derandomize;

import java.io.IOException;

/** Reads DIMACS CNF, and holds the header's counts against what follows. */
final class FormulaParser {
  /** The peak bytes in reading, solving and improving. */
  private static final long BYTES_PER_VARIABLE = 64;

  private static final long BYTES_PER_LITERAL = 20;

  private final Lines lines;
  private final Room room;
  private final Clauses clauses = new Clauses();
  private int variables;
  private long declaredClauses;
  private long listed;

  FormulaParser(Lines lines, Room room) {
    this.lines = lines;
    this.room = room;
  }

  Formula parse() throws IOException {
    header();
    boolean inTrailer = false;
    while (next()) {
      if (lines.initial() == '%') {
        inTrailer = true;
      } else if (!inTrailer) {
        for (int field = 0; field < lines.fields(); field++) {
          literal(lines.integer(field, "a literal"));
        }
      } else if (lines.fields() > 1 || !lines.is(0, "0")) {
        throw lines.error(lines.quote() + " follows the '%' that ends the formula; remove one");
      }
    }
    if (clauses.hasOpenClause()) {
      lines.note("the last clause has no closing 0; the file may be cut short");
      literal(0);
    }
    if (listed < declaredClauses) {
      throw wrongCount("the file lists " + listed);
    }
    return new Formula(variables, clauses, lines.notes());
  }

  private boolean next() throws IOException {
    while (lines.next()) {
      if (lines.initial() != 'c') {
        return true;
      }
    }
    return false;
  }

  private void header() throws IOException {
    do {
      if (!next()) {
        throw lines.error("there is no formula here; give a DIMACS CNF file");
      }
    } while (!lines.is(0, "p") && !lines.startsWithNumber() && lines.skipTitle());
    if (!lines.is(0, "p") || !lines.is(1, "cnf") || lines.fields() != 4) {
      throw lines.error("expected the header 'p cnf VARIABLES CLAUSES', not " + lines.quote());
    }
    long declared = lines.natural(2, "a count of variables");
    if (declared > Room.MAX_NODES) {
      throw lines.error("a formula may have 2^27 variables, not " + declared + "; renumber them");
    }
    variables = (int) declared;
    declaredClauses = lines.natural(3, "a count of clauses");
    requireRoom();
  }

  private void literal(long literal) throws BadInputException {
    if (listed == declaredClauses) {
      if (literal == 0 && lines.fields() == 1) {
        return; // SATLIB's trailer, with its '%' removed
      }
      throw wrongCount("there are more");
    }
    if (Math.abs(literal) > variables) {
      throw lines.error(
          "the header declares "
              + variables
              + " variables, but here is "
              + literal
              + "; correct one or the other");
    }
    requireRoom();
    if (literal == 0) {
      clauses.endClause();
      listed++;
    } else {
      clauses.add((int) literal);
    }
  }

  private void requireRoom() throws BadInputException {
    if (clauses.size() == Room.MAX_ITEMS) {
      throw lines.error("a formula may have 2^29 literals and clauses together; split this one");
    }
    room.require(variables * BYTES_PER_VARIABLE + clauses.size() * BYTES_PER_LITERAL, lines);
  }

  private BadInputException wrongCount(String found) {
    return lines.error(
        "the header declares "
            + declaredClauses
            + " clauses, but "
            + found
            + "; if the file is whole, correct the header");
  }
}
