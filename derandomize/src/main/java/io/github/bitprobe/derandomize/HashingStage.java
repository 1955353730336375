package io.github.bitprobe.derandomize;

import io.github.bitprobe.hash.AffineHash;
import io.github.bitprobe.hash.PrimeField;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first stage of a threshold circuit. It tries every function (a i mod p) mod t^2 at once, and
 * routes the ones of the input through the first that keeps them apart. Two inputs collide under at
 * most 2/t^2 of the functions, so any t ones are kept apart by some.
 */
final class HashingStage {
  /** Up to this many inputs in a bucket, their pairs take fewer gates than their halves. */
  private static final int MAX_PAIRED = 15;

  private final Gates gates;

  /** The gate for each two inputs, shared by the functions; 0 until it is needed. */
  private final int[][] pairs;

  private final int functions;
  private final int[] buckets;
  private final int overflow;

  HashingStage(Gates gates, int bucketCount) {
    this.gates = gates;
    pairs = new int[gates.inputs()][];
    Arrays.setAll(pairs, int[]::new);
    PrimeField field = PrimeField.atLeast(gates.inputs());
    functions = (int) field.prime() - 1;
    int[] collides = new int[functions];
    IntStream.Builder[] routed = builders(bucketCount);
    for (int f = 0; f < functions; f++) {
      int[][] members = partition(new AffineHash(field, f + 1L, 0), bucketCount);
      collides[f] = gates.or(Stream.of(members).flatMapToInt(this::collisions).toArray());
      int[] earlierAndThis = Arrays.copyOf(collides, f + 1);
      earlierAndThis[f] = ~collides[f];
      int chosen = gates.and(earlierAndThis);
      for (int j = 0; j < bucketCount; j++) {
        if (members[j].length > 0) {
          routed[j].add(gates.and(chosen, gates.or(members[j])));
        }
      }
    }
    buckets = Stream.of(routed).mapToInt(terms -> gates.or(terms.build().toArray())).toArray();
    overflow = gates.and(collides);
  }

  int functions() {
    return functions;
  }

  /** Returns t^2 signals with as many ones as the input, unless it overflows. */
  int[] buckets() {
    return buckets;
  }

  /** Returns the signal that every function has a collision, which takes more than t ones. */
  int overflow() {
    return overflow;
  }

  private int[][] partition(AffineHash hash, int bucketCount) {
    IntStream.Builder[] members = builders(bucketCount);
    for (int input = 0; input < gates.inputs(); input++) {
      members[(int) (hash.apply(input) % bucketCount)].add(input);
    }
    return Stream.of(members).map(bucket -> bucket.build().toArray()).toArray(int[][]::new);
  }

  /** Returns signals of which one is true exactly when the bucket has two ones. */
  private IntStream collisions(int[] bucket) {
    IntStream.Builder signals = IntStream.builder();
    if (bucket.length <= MAX_PAIRED) {
      for (int i = 0; i < bucket.length; i++) {
        for (int j = 0; j < i; j++) {
          signals.add(pair(bucket[i], bucket[j]));
        }
      }
    } else {
      // Two places differ in some bit, so k log k wires do the work of k^2.
      for (int bit = 1; bit < bucket.length; bit *= 2) {
        signals.add(gates.and(half(bucket, bit, 0), half(bucket, bit, bit)));
      }
    }
    return signals.build();
  }

  private int pair(int higher, int lower) {
    if (pairs[higher][lower] == 0) {
      pairs[higher][lower] = gates.and(lower, higher);
    }
    return pairs[higher][lower];
  }

  private int half(int[] bucket, int bit, int value) {
    IntStream places = IntStream.range(0, bucket.length).filter(i -> (i & bit) == value);
    return gates.or(places.map(i -> bucket[i]).toArray());
  }

  private static IntStream.Builder[] builders(int count) {
    return Stream.generate(IntStream::builder).limit(count).toArray(IntStream.Builder[]::new);
  }
}
