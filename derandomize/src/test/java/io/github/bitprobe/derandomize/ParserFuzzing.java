package io.github.bitprobe.derandomize;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;

/** Targets for Jazzer. Any text is either refused with its place or solved within the guarantee. */
public final class ParserFuzzing {
  /** Small, so that a header's count of variables does not slow every run. */
  private static final Room ROOM = new Room(8 << 20);

  private ParserFuzzing() {}

  /** The target for graph files. */
  public static final class Graphs {
    private Graphs() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
      solvesAsGraph(data);
    }
  }

  /** The target for CNF files. */
  public static final class Formulas {
    private Formulas() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
      solvesAsFormula(data);
    }
  }

  static boolean solvesAsGraph(byte[] data) throws IOException {
    try {
      MaxCut cut = MaxCut.of(new GraphParser(lines(data), ROOM).parse(null));
      check(cut.value().compareTo(cut.guaranteed()) >= 0, "the cut misses its guarantee");
      return true;
    } catch (BadInputException e) {
      checkMessage(e);
      return false;
    }
  }

  static boolean solvesAsFormula(byte[] data) throws IOException {
    try {
      Max3Sat result = Max3Sat.of(new FormulaParser(lines(data), ROOM).parse());
      check(result.satisfied() >= result.guaranteed(), "the assignment misses its guarantee");
      return true;
    } catch (BadInputException e) {
      checkMessage(e);
      return false;
    }
  }

  private static Lines lines(byte[] data) {
    return new Lines(new StringReader(new String(data, UTF_8)), "input");
  }

  private static void checkMessage(BadInputException e) {
    check(e.getMessage().matches("input:\\d+: \\P{Cc}{1,250}"), "bad message: " + e.getMessage());
  }

  private static void check(boolean condition, String fault) {
    if (!condition) {
      throw new AssertionError(fault);
    }
  }
}
