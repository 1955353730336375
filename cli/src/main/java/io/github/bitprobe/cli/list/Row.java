package io.github.bitprobe.cli.list;

import io.github.bitprobe.key.TextSyntax;
import java.util.List;
import java.util.function.Predicate;

/**
 * The cells of one line, or of several if a quoted cell spans them.
 *
 * @param unclosed the first cell whose quote never closes, or {@link #ALL_CLOSED}
 */
record Row(long line, String text, List<String> cells, int unclosed) {
  static final int ALL_CLOSED = Integer.MAX_VALUE;

  /** Ends a file that went through DOS. */
  private static final char END_OF_FILE = 0x1a;

  static int count(List<Row> rows, Predicate<Row> test) {
    int count = 0;
    for (Row row : rows) {
      count += test.test(row) ? 1 : 0;
    }
    return count;
  }

  static boolean isBlank(String trimmed) {
    return trimmed.isEmpty() || (trimmed.length() == 1 && trimmed.charAt(0) == END_OF_FILE);
  }

  /** Whether the line is blank, or what a spreadsheet writes for an empty row. */
  static boolean isEmptyRow(String trimmed) {
    for (int i = 0; i < trimmed.length(); i++) {
      char c = trimmed.charAt(i);
      if (c != ',' && c != ';' && c != '"' && c != END_OF_FILE && !TextSyntax.isSpace(c)) {
        return false;
      }
    }
    return true;
  }

  static boolean isComment(String trimmed) {
    return trimmed.startsWith("#") || trimmed.startsWith(";") || trimmed.startsWith("//");
  }

  /** Whether what looks like a {@code ;} comment could as well be a row with an empty cell. */
  static boolean mayStartWithEmptyCell(String trimmed, Delimiter delimiter) {
    return delimiter.equals(Delimiter.SEMICOLON)
        && trimmed.startsWith(";")
        && !trimmed.startsWith("; ");
  }

  int width() {
    return cells.size();
  }

  /** The cell, trimmed; empty if the row is too short. */
  String cell(int index) {
    return index < cells.size() ? TextSyntax.trim(cells.get(index)) : "";
  }

  int filledCells() {
    return (int) cells.stream().filter(cell -> !TextSyntax.trim(cell).isEmpty()).count();
  }
}
