package io.github.bitprobe.testing;

import io.github.bitprobe.SetBuilder;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Members, and other keys of the same type to ask about. Keys are longs, strings, addresses or
 * UUIDs, so a hash set of them is the reference.
 *
 * @param universe the integers' universe, or 0 to let the keys decide
 * @param bits the width of the universe that results
 */
public record KeyList(
    String name, String type, long universe, int bits, List<?> members, List<?> others) {

  /** The lists that have broken other libraries, and one of each key type. */
  public static List<KeyList> awkward() {
    Random random = new Random(1);
    long small = 1 << 16;
    return List.of(
        longs("no keys", small),
        longs("one key", small, 7),
        longs("two keys", small, 0, small - 1),
        longs("a universe of one", 1, 0),
        longs("the whole universe", 300, LongStream.range(0, 300).toArray()),
        longs("all but one", 257, LongStream.range(1, 257).toArray()),
        longs("consecutive", small, LongStream.range(1000, 1200).toArray()),
        longs("evenly spaced", small, LongStream.range(0, 128).map(i -> i << 9).toArray()),
        longs(
            "one key very often",
            small,
            LongStream.range(0, 20_000).map(i -> i == 5 ? 9 : 4).toArray()),
        longs("an odd universe", 50_021, random.longs(150, 0, 50_021).toArray()),
        longs("around 2^31", 0, 0, (1L << 31) - 1, 1L << 31, (1L << 31) + 1, (1L << 32) - 1),
        longs("around 2^32 and 2^63", 0, -1, 0, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE),
        longs("spaced in the top bits", 0, LongStream.range(0, 12).map(i -> i << 60).toArray()),
        longs("random longs", 0, random.longs(12).toArray()),
        drawn("IPv4", "ip", 32, () -> address(bytes(random, 4))),
        drawn(
            "IPv4 and IPv6",
            "ip",
            128,
            () -> address(bytes(random, random.nextBoolean() ? 4 : 16))),
        drawn("short hex", "hex", 16, () -> HexFormat.of().formatHex(bytes(random, 2))),
        drawn("hex of 80 bits", "hex", 80, () -> HexFormat.of().formatHex(bytes(random, 10))),
        drawn("digests", "hex", 128, () -> HexFormat.of().formatHex(bytes(random, 32))),
        drawn("UUIDs that share a half", "uuid", 128, () -> new UUID(random.nextLong(), 5)),
        drawn("text", "text", 128, () -> "wörd " + random.nextInt()));
  }

  /** Integers, with their neighbours, their single-bit changes and random keys as the others. */
  public static KeyList longs(String name, long universe, long... keys) {
    Set<Long> members = new LinkedHashSet<>(LongStream.of(keys).boxed().toList());
    int bits =
        universe > 0
            ? BigInteger.valueOf(universe - 1).bitLength()
            : members.stream().allMatch(key -> key >>> 32 == 0) ? 32 : 64;
    Random random = new Random(2);
    LongStream near =
        members.stream()
            .limit(20)
            .flatMapToLong(
                key ->
                    LongStream.concat(
                        LongStream.of(key - 1, key + 1),
                        LongStream.range(0, 64).map(bit -> key ^ 1L << bit)));
    LongStream far = random.longs(300).map(key -> key >>> (64 - Math.max(1, bits)));
    List<Long> others =
        LongStream.concat(near, far)
            .distinct()
            .boxed()
            .filter(key -> !members.contains(key))
            .toList();
    return new KeyList(name, "int", universe, bits, LongStream.of(keys).boxed().toList(), others);
  }

  /** Sets the key type and the universe. */
  public SetBuilder describeTo(SetBuilder builder) {
    return universe > 0 ? builder.keys(type).universe(universe) : builder.keys(type);
  }

  public Set<Object> reference() {
    return new LinkedHashSet<>(members);
  }

  /** The distinct members and the others, mixed. */
  public List<Object> queries() {
    List<Object> queries = new ArrayList<>(reference());
    queries.addAll(others);
    Collections.shuffle(queries, new Random(3));
    return queries;
  }

  /** The queries that lie in the universe. */
  public List<Object> queriesInUniverse() {
    long size = universe > 0 ? universe : bits == 32 ? 1L << 32 : 0;
    return queries().stream()
        .filter(key -> size == 0 || !(key instanceof Long value) || (value >= 0 && value < size))
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }

  private static KeyList drawn(String name, String type, int bits, Supplier<Object> keys) {
    List<Object> drawn = Stream.generate(keys).distinct().limit(212).toList();
    return new KeyList(name, type, 0, bits, drawn.subList(0, 12), drawn.subList(12, drawn.size()));
  }

  private static byte[] bytes(Random random, int length) {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    random.nextBytes(bytes.array());
    return bytes.array();
  }

  private static InetAddress address(byte[] bytes) {
    try {
      return InetAddress.getByAddress(bytes);
    } catch (UnknownHostException e) {
      throw new AssertionError(e);
    }
  }
}
