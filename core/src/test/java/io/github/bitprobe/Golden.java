package io.github.bitprobe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * The recipe of a golden file: its members are keys 0 to {@code count - 1} of a sequence, and the
 * next 200 are not members.
 *
 * <p>A golden file is never written again. After adding a recipe, run this class from {@code core}
 * to write the files that are missing:
 *
 * <pre>java -cp target/classes:target/test-classes io.github.bitprobe.Golden</pre>
 */
record Golden(String name, int count, LongFunction<String> key, UnaryOperator<SetBuilder> options) {
  static final Path DIRECTORY = Path.of("src/test/resources/golden/v1");
  static final int OTHERS = 200;

  static List<Golden> all() {
    List<Golden> all = new ArrayList<>();
    for (String scheme : List.of("perfect", "paged", "sorted", "fks")) {
      all.add(ints(scheme, 12_000, 20, set -> set.scheme(scheme)));
    }
    for (String scheme :
        List.of("perfect", "paged", "sorted", "fks", "seeded", "bucketed", "polynomial")) {
      int count = List.of("paged", "sorted").contains(scheme) ? 600 : 3;
      UnaryOperator<SetBuilder> named = set -> set.scheme(scheme).error(0.45);
      all.add(
          new Golden(scheme + "-int64", count, Golden::int64, set -> named.apply(set).keys("int")));
      all.add(
          new Golden(scheme + "-uuid", count, Golden::uuid, set -> named.apply(set).keys("uuid")));
    }
    all.add(ints("bitmap", 100, 12, set -> set.scheme("bitmap")));
    all.add(domain("domain-compact", 1 << 16));
    all.add(domain("domain-rao", 40));
    all.add(ints("seeded", 20, 24, set -> set.scheme("seeded").error(0.25).cache(1024)));
    all.add(ints("seeded-three-probes", 20, 24, set -> set.scheme("seeded").error(0.01).probes(3)));
    for (String generator : List.of("k-wise", "nisan", "nisan-wigderson")) {
      all.add(
          ints(
              "seeded-" + generator, 3, 13, set -> set.generator(generator).error(0.5).cache(600)));
    }
    all.add(ints("bucketed-perfect", 100, 32, set -> set.scheme("bucketed").error(0.25)));
    all.add(ints("bucketed-hashed", 100, 32, set -> set.scheme("bucketed").error(0.25).cache(32)));
    for (String scheme : List.of("polynomial", "two-probe", "bmrv", "guv", "four-probe")) {
      all.add(ints(scheme, 3, 16, set -> set.scheme(scheme).error(0.45)));
    }
    all.add(
        typed("sorted-ipv4-blocks", 700, i -> "10.%d.%d.0/25".formatted(i / 256, i % 256), "ip"));
    all.add(typed("sorted-ipv6-blocks", 300, i -> "2001:db8:%x::/49".formatted(i), "ip"));
    all.add(typed("ipv4", 50, i -> "198.51.100." + i, "ip"));
    all.add(typed("ipv6", 50, i -> i % 2 == 0 ? "2001:db8::" + i : "192.0.2." + i, "ip"));
    all.add(typed("hex", 50, i -> "%020x".formatted(i * 0x9e3779b9L), "hex"));
    all.add(typed("hex-digest", 50, i -> "%064x".formatted(i), "hex"));
    all.add(typed("text", 50, i -> "Straße café " + i, "text"));
    all.add(new Golden("text-ignore-case", 50, i -> "Straße " + i, SetBuilder::ignoreCase));
    all.add(new Golden("text-raw", 50, i -> " café " + i, SetBuilder::raw));
    all.add(
        new Golden(
            "int64-unsigned",
            50,
            i -> Long.toUnsignedString(~i),
            set -> set.keys("int").unsigned(true)));
    return all;
  }

  public static void main(String[] args) throws IOException {
    Files.createDirectories(DIRECTORY);
    for (Golden golden : all()) {
      if (!Files.exists(golden.file())) {
        golden
            .options
            .apply(StaticSet.builder().seed(1))
            .build(golden.members())
            .writeTo(golden.file());
      }
    }
  }

  Path file() {
    return DIRECTORY.resolve(name + ".bp");
  }

  List<String> members() {
    return LongStream.range(0, count).mapToObj(key).toList();
  }

  /** Key i, or the first address of it if it is a block. */
  String query(long index) {
    return key.apply(index).replaceFirst("/\\d+$", "");
  }

  @Override
  public String toString() {
    return name;
  }

  private static Golden ints(String name, int count, int bits, UnaryOperator<SetBuilder> options) {
    return new Golden(
        name,
        count,
        i -> Long.toString(i * 0x9e3779b9L % (1L << bits)),
        set -> options.apply(set).keys("int").universe(1L << bits));
  }

  private static Golden typed(String name, int count, LongFunction<String> key, String type) {
    return new Golden(name, count, key, set -> set.keys(type));
  }

  private static Golden domain(String name, int cache) {
    List<String> domain = LongStream.range(0, 10 + OTHERS).mapToObj(Golden::int64).toList();
    return new Golden(
        name,
        10,
        Golden::int64,
        set -> set.scheme("domain").keys("int").cache(cache).domain(domain));
  }

  private static String int64(long index) {
    return Long.toString(index * 0x9e3779b97f4a7c15L);
  }

  private static String uuid(long index) {
    return new UUID(index * 0x9e3779b97f4a7c15L, ~index).toString().toUpperCase(Locale.ROOT);
  }
}
