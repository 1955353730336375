package io.github.bitprobe.derandomize;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * A circuit of AND and OR gates for "at least t of n inputs are 1", of a size polynomial in n and a
 * depth that t alone bounds (Ragde and Wigderson; Kopparty, Theorem 13). Fan-in is unbounded, and
 * negations count towards neither size nor depth.
 *
 * <p>Hashing, at most 6 gates deep, moves the ones into t^2 buckets or finds that there are more
 * than t. The buckets are then counted in nested blocks. For t = 1 or n &lt;= t^2 hashing would
 * gain nothing, and the inputs are counted directly.
 *
 * <p>The text takes a pairwise independent family of t^4 functions, which exists only for n up to
 * t^2. This takes the p - 1 functions (a i mod p) mod t^2, for the least prime p &gt;= n. Its test
 * for a collision pairs distinct inputs only; as printed it would pair each with itself.
 */
public final class ThresholdCircuit {
  /** The most inputs that a circuit may have. */
  public static final int MAX_INPUTS = 1024;

  private final Gates gates;
  private final int threshold;
  private final int hashFunctions;
  private final int countingLevels;

  private ThresholdCircuit(Gates gates, int threshold, int hashFunctions, int countingLevels) {
    this.gates = gates;
    this.threshold = threshold;
    this.hashFunctions = hashFunctions;
    this.countingLevels = countingLevels;
  }

  /**
   * Builds the circuit. It is constantly 1 for a threshold of 0, and 0 for one above the inputs.
   *
   * @throws IllegalArgumentException if the threshold is negative, or the inputs are not from 1 to
   *     {@link #MAX_INPUTS}
   */
  public static ThresholdCircuit of(int inputs, int threshold) {
    if (inputs < 1 || inputs > MAX_INPUTS) {
      throw new IllegalArgumentException(
          "a circuit has from 1 to " + MAX_INPUTS + " inputs, not " + inputs);
    }
    if (threshold < 0) {
      throw new IllegalArgumentException("the threshold must be at least 0, not " + threshold);
    }
    Gates gates = new Gates(inputs);
    if (threshold == 0 || threshold > inputs) {
      gates.add(threshold == 0);
      return new ThresholdCircuit(gates, threshold, 0, 0);
    }
    if (threshold == 1 || inputs <= threshold * threshold) {
      int[] signals = IntStream.range(0, inputs).toArray();
      CountingStage counting = new CountingStage(gates, signals, threshold);
      if (gates.or(counting.terms()) < inputs) {
        gates.add(true, 0); // the output is a gate even when it equals the only input
      }
      return new ThresholdCircuit(gates, threshold, 0, counting.levels());
    }
    HashingStage hashing = new HashingStage(gates, threshold * threshold);
    CountingStage counting = new CountingStage(gates, hashing.buckets(), threshold);
    IntStream reasons = IntStream.of(hashing.overflow());
    gates.add(false, IntStream.concat(reasons, IntStream.of(counting.terms())).toArray());
    return new ThresholdCircuit(gates, threshold, hashing.functions(), counting.levels());
  }

  /** Returns n. */
  public int inputs() {
    return gates.inputs();
  }

  /** Returns t. */
  public int threshold() {
    return threshold;
  }

  /** Returns the number of gates. */
  public int gates() {
    return gates.nodes() - gates.inputs();
  }

  /** Returns the sum of the gates' fan-ins. */
  public long wires() {
    return gates.wires();
  }

  /** Returns the most gates on a path from an input to the output. */
  public int depth() {
    return gates.depth();
  }

  /** Returns the number of hash functions that it tries, or 0 if it counts its inputs directly. */
  public int hashFunctions() {
    return hashFunctions;
  }

  /** Returns the levels of blocks in its last stage; one level is a DNF. */
  public int countingLevels() {
    return countingLevels;
  }

  /** Returns C(n, t) + 1, the gates in the plain DNF of depth 2 for the same function. */
  public BigInteger dnfGates() {
    BigInteger terms = BigInteger.ONE;
    for (long i = 0; i < threshold && terms.signum() > 0; i++) {
      terms = terms.multiply(BigInteger.valueOf(inputs() - i)).divide(BigInteger.valueOf(i + 1));
    }
    return terms.add(BigInteger.ONE);
  }

  /**
   * Runs the gates on 64 inputs at once.
   *
   * @param lanes a word for each input, whose bit j is its value in run j
   * @return a word whose bit j is the output of run j
   */
  public long evaluate(long[] lanes) {
    if (lanes.length != inputs()) {
      throw new IllegalArgumentException(
          "the circuit has " + inputs() + " inputs, not " + lanes.length);
    }
    return gates.evaluate(lanes);
  }

  /** Writes the circuit as BLIF, with inputs {@code x0}, {@code x1}, ... and output {@code out}. */
  public void writeBlif(Writer out) throws IOException {
    netlist().writeBlif(out);
  }

  /** Writes the circuit for Graphviz. A wire that ends in a small circle is negated. */
  public void writeDot(Writer out) throws IOException {
    netlist().writeDot(out);
  }

  private Netlist netlist() {
    return new Netlist(gates, "at_least_" + threshold + "_of_" + inputs());
  }
}
