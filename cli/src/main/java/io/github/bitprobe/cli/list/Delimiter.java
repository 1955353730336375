package io.github.bitprobe.cli.list;

import java.util.List;

/** What parts the cells of a row. */
record Delimiter(char symbol) {
  /** A plain list: the line is the only cell, quotes and all. */
  static final Delimiter NONE = new Delimiter('\n');

  /** A table of one column, whose cells may be quoted. */
  static final Delimiter ONE_COLUMN = new Delimiter('\r');

  /** Any run of white space. */
  static final Delimiter SPACES = new Delimiter(' ');

  static final Delimiter TAB = new Delimiter('\t');
  static final Delimiter SEMICOLON = new Delimiter(';');

  /** In order of precedence: a comma inside a cell is likelier than a tab or a semicolon. */
  static final List<Delimiter> USUAL =
      List.of(TAB, SEMICOLON, new Delimiter(','), new Delimiter('|'));

  boolean splits() {
    return symbol != NONE.symbol && symbol != ONE_COLUMN.symbol;
  }
}
