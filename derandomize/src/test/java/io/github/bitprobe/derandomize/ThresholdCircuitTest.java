package io.github.bitprobe.derandomize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdCircuitTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void isRightOnEveryInputUpToTwenty() {
    for (int n = 1; n <= 20; n++) {
      ThresholdCircuit[] circuits = new ThresholdCircuit[n + 2];
      long[] lanes = new long[n];
      Arrays.setAll(circuits, t -> ThresholdCircuit.of(lanes.length, t));
      for (int first = 0; first < 1 << n; first += 64) {
        for (int i = 0; i < n; i++) {
          lanes[i] = 0;
          for (int lane = 0; lane < 64; lane++) {
            lanes[i] |= (((first + lane) >> i) & 1L) << lane;
          }
        }
        long[] expected = atLeast(lanes);
        long[] outputs = Arrays.stream(circuits).mapToLong(c -> c.evaluate(lanes)).toArray();
        assertThat(outputs).as("%d inputs from %d", n, first).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"70,2", "140,3", "200,3", "64,5", "80,6", "150,8", "300,16", "201,100", "1024,1023"})
  void isRightAroundTheThresholdOfLargerCircuits(int n, int t) {
    ThresholdCircuit circuit = ThresholdCircuit.of(n, t);
    for (int run = 0; run < 30; run++) {
      long[] lanes = nearThreshold(n, t);
      assertThat(circuit.evaluate(lanes)).isEqualTo(atLeast(lanes)[t]);
    }
  }

  @Test
  void theDepthStopsGrowingWithTheInputs() {
    assertThat(ThresholdCircuit.of(20, 3).depth()).isEqualTo(7);
    assertThat(ThresholdCircuit.of(150, 3).depth()).isEqualTo(8);
    assertThat(ThresholdCircuit.of(400, 3).depth()).isEqualTo(8);
  }

  @Test
  void countingInBlocksGoesPastTheReachOfADnf() {
    ThresholdCircuit circuit = ThresholdCircuit.of(64, 6);
    assertThat(circuit.hashFunctions()).isEqualTo(66);
    assertThat(circuit.countingLevels()).isEqualTo(2);
    assertThat(circuit.dnfGates()).isEqualTo(74_974_369);
    assertThat(circuit.gates()).isLessThan(10_000);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "3,0", "3,4", "9,1", "9,9", "12,3", "40,6", "70,2"})
  void theBlifFileComputesTheFunction(int n, int t) throws IOException {
    StringWriter blif = new StringWriter();
    ThresholdCircuit.of(n, t).writeBlif(blif);
    long[] lanes = nearThreshold(n, t);
    assertThat(simulate(blif.toString().lines().toList(), lanes)).isEqualTo(atLeast(lanes)[t]);
  }

  @Test
  void theDotFileHasEveryGateAndWire() throws IOException {
    ThresholdCircuit circuit = ThresholdCircuit.of(10, 3);
    StringWriter dot = new StringWriter();
    circuit.writeDot(dot);
    List<String> lines = dot.toString().lines().toList();
    assertThat(lines).startsWith("digraph at_least_3_of_10 {").endsWith("}");
    assertThat(lines).filteredOn(line -> line.contains("label")).hasSize(circuit.gates());
    assertThat(lines).filteredOn(line -> line.contains("->")).hasSize((int) circuit.wires());
    assertThat(lines).anyMatch(line -> line.contains("odot"));
  }

  @Test
  void refusesSizesPastItsLimits() {
    assertThatIllegalArgumentException().isThrownBy(() -> ThresholdCircuit.of(0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> ThresholdCircuit.of(1025, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> ThresholdCircuit.of(5, -1));
  }

  /** Returns 64 inputs with from t - 2 to t + 2 ones, but for a few with many more. */
  private long[] nearThreshold(int n, int t) {
    long[] lanes = new long[n];
    for (int lane = 0; lane < 64; lane++) {
      int ones = lane < 60 ? t - 2 + lane % 5 : t + random.nextInt(n);
      long bit = 1L << lane;
      random
          .ints(0, n)
          .distinct()
          .limit(Math.max(0, Math.min(n, ones)))
          .forEach(i -> lanes[i] |= bit);
    }
    return lanes;
  }

  /** Returns, for each t from 0 to n + 1, the lanes with at least t ones. */
  private static long[] atLeast(long[] lanes) {
    long[] reached = new long[lanes.length + 2];
    reached[0] = -1;
    for (long input : lanes) {
      for (int t = lanes.length; t > 0; t--) {
        reached[t] |= reached[t - 1] & input;
      }
    }
    return reached;
  }

  /** A row that ends in 1 lists where its gate is 1, and one that ends in 0 where it is 0. */
  private static long simulate(List<String> blif, long[] lanes) {
    Map<String, Long> values = new HashMap<>();
    for (int at = 0; at < blif.size(); at++) {
      List<String> words = List.of(blif.get(at).split(" ", -1));
      if (words.get(0).equals(".inputs")) {
        for (int i = 0; i < lanes.length; i++) {
          values.put(words.get(i + 1), lanes[i]);
        }
      } else if (words.get(0).equals(".names")) {
        String row = blif.get(at + 1);
        long matches = row.startsWith(".") ? 0 : -1;
        for (int i = 1; i < words.size() - 1; i++) {
          matches &= values.get(words.get(i)) ^ (row.charAt(i - 1) == '1' ? 0 : -1);
        }
        values.put(words.get(words.size() - 1), row.endsWith(" 0") ? ~matches : matches);
      }
    }
    return values.get("out");
  }
}
