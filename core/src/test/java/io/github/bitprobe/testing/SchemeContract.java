package io.github.bitprobe.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bitprobe.Guarantee;
import io.github.bitprobe.KeySource;
import io.github.bitprobe.Plan;
import io.github.bitprobe.SetBuilder;
import io.github.bitprobe.StaticSet;
import io.github.bitprobe.error.CannotBuildException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What every scheme must do. Each scheme, and each of its layouts, has a subclass. */
public abstract class SchemeContract {
  @TempDir protected Path directory;

  /** Names the scheme and sets its limits. */
  protected abstract SetBuilder configure(SetBuilder builder, KeyList keys);

  /** Whether the scheme holds this list. If not, it must refuse it. */
  protected boolean holds(KeyList keys) {
    return true;
  }

  /** Whether the contract tries this list at all; false spares a scheme a slow build. */
  protected boolean tries(KeyList keys) {
    return true;
  }

  /** Whether the scheme can list its keys. */
  protected boolean keepsKeys() {
    return false;
  }

  /** The round trips that a probe, or a batch of them, may take. */
  protected int rounds() {
    return 1;
  }

  /** A list of integers on which the scheme's sizes are past their fixed costs. */
  protected KeyList typical() {
    return KeyList.longs("typical", 1 << 18, new Random(4).longs(1000, 0, 1 << 18).toArray());
  }

  /** A list of integers that gives a small file. */
  protected KeyList tiny() {
    return KeyList.longs("tiny", 200, 3, 77, 199);
  }

  protected final SetBuilder builder(KeyList keys) {
    return configure(keys.describeTo(StaticSet.builder().seed(11)), keys);
  }

  protected final StaticSet build(KeyList keys) {
    return builder(keys).build(keys.members());
  }

  @TestFactory
  Stream<DynamicTest> answersLikeAReferenceSetFromEveryStore() {
    return KeyList.awkward().stream()
        .filter(this::tries)
        .map(keys -> DynamicTest.dynamicTest(keys.name(), () -> checkEveryStore(keys)));
  }

  private void checkEveryStore(KeyList keys) throws IOException {
    if (!holds(keys)) {
      assertThatThrownBy(() -> build(keys))
          .isInstanceOf(CannotBuildException.class)
          .hasMessageContaining("it would work with");
      return;
    }
    StaticSet built = build(keys);
    Path file = directory.resolve("set.bp");
    built.writeTo(file);
    byte[] bytes = Files.readAllBytes(file);
    assertThat(built.info().fileBytes()).isEqualTo(bytes.length);
    assertThat(built.info().count()).isEqualTo(keys.reference().size());
    for (StaticSet set :
        List.of(
            built,
            StaticSet.open(file),
            SetBytes.open(bytes),
            StaticSet.open(new CountingStore(bytes)))) {
      try (set) {
        checkAnswers(set, keys);
        assertThat(set.guarantee()).isEqualTo(built.guarantee());
        assertThat(SetBytes.of(set)).isEqualTo(bytes);
      }
    }
    if (keys.bits() != 32) {
      // A scan of 2^32 keys is left to the tests of the schemes that make one.
      assertThat(SetBytes.open(bytes).verify().faults()).isEmpty();
    }
  }

  private static void checkAnswers(StaticSet set, KeyList keys) {
    List<Object> queries = keys.queries();
    Set<Object> reference = keys.reference();
    boolean[] batch = new boolean[queries.size()];
    boolean[] probed = new boolean[queries.size()];
    set.contains(queries, batch);
    set.withCoins(5).probe(queries, probed);
    StaticSet oneByOne = set.withCoins(5);
    for (int i = 0; i < queries.size(); i++) {
      Object key = queries.get(i);
      boolean member = reference.contains(key);
      if (batch[i] != member || Ask.contains(set, key) != member) {
        throw new AssertionError("contains(" + key + ") should be " + member);
      }
      boolean mayErr =
          set.guarantee().error() > 0
              && (!member || set.guarantee().errsOn() == Guarantee.ErrsOn.ANY);
      if (Ask.probe(oneByOne, key) != probed[i] || (!mayErr && probed[i] != member)) {
        throw new AssertionError("probe(" + key + ") is wrong, or differs in a batch");
      }
    }
    if (keys.type().equals("int")) {
      long[] longs = keys.queriesInUniverse().stream().mapToLong(key -> (Long) key).toArray();
      set.contains(longs, batch);
      for (int i = 0; i < longs.length; i++) {
        assertThat(batch[i]).isEqualTo(reference.contains(longs[i]));
      }
    }
  }

  @Test
  void readsNoMoreThanItPromises() throws IOException {
    KeyList keys = typical();
    CountingStore store = new CountingStore(SetBytes.of(build(keys)));
    StaticSet set = StaticSet.open(store);
    assertThat(store.reads.get()).isLessThanOrEqualTo(2);
    assertThat(store.bytes.get()).isLessThanOrEqualTo(set.info().cachedBytes() + 8192);
    Guarantee guarantee = set.guarantee();
    for (Object key : keys.queries()) {
      store.reset();
      Ask.probe(set, key);
      assertThat(store.reads.get()).isLessThanOrEqualTo(guarantee.probes());
      assertThat(store.roundTrips.get()).isLessThanOrEqualTo(rounds());
      assertThat(store.bytes.get())
          .isLessThanOrEqualTo(guarantee.probes() * ((guarantee.readBits() + 14L) / 8));
    }
    store.reset();
    set.probe(keys.queries().subList(0, 100), new boolean[100]);
    assertThat(store.roundTrips.get()).isBetween(1L, (long) rounds());
  }

  @Test
  void givesTheSameBytesForTheSameKeysInAnyOrder() {
    KeyList keys = typical();
    List<Object> shuffled = new ArrayList<>(keys.members());
    shuffled.addAll(keys.members());
    Collections.shuffle(shuffled, new Random(6));
    assertThat(SetBytes.of(builder(keys).build(shuffled))).isEqualTo(SetBytes.of(build(keys)));
  }

  @Test
  void buildsWhatThePlanSays() {
    KeyList keys = typical();
    Plan.Entry planned = builder(keys).plan(longs(keys)).chosen().orElseThrow();
    StaticSet set = build(keys);
    assertThat(set.info().scheme()).isEqualTo(planned.scheme());
    long size = set.info().fileBytes();
    assertThat(planned.fileBytes()).isCloseTo(size, within(size / 20));
    assertThat(set.guarantee().error()).isLessThanOrEqualTo(planned.guarantee().error());
    assertThat((long) set.guarantee().probes() * set.guarantee().readBits())
        .isLessThanOrEqualTo((long) planned.guarantee().probes() * planned.guarantee().readBits());
  }

  @Test
  void answersFromManyThreads() throws IOException {
    KeyList keys = typical();
    Path file = directory.resolve("shared.bp");
    build(keys).writeTo(file);
    try (StaticSet set = StaticSet.open(file)) {
      IntStream.range(0, 6).parallel().forEach(thread -> checkAnswers(set, keys));
    }
    assertThat(file).exists();
  }

  @Test
  void verifiesAgainstItsOwnListAndNoOther() throws IOException {
    KeyList keys = typical();
    StaticSet set = StaticSet.open(new CountingStore(SetBytes.of(build(keys))));
    long[] members = LongStream.of(longs(keys)).distinct().toArray();
    assertThat(set.verify(source(members), (stage, done, total) -> {}).faults()).isEmpty();
    members[0] =
        (Long)
            keys.queriesInUniverse().stream()
                .filter(keys.others()::contains)
                .findFirst()
                .orElseThrow();
    assertThat(set.verify(source(members), (stage, done, total) -> {}).faults())
        .anyMatch(fault -> fault.contains(Long.toString(members[0])));
  }

  @Test
  void listsItsKeysOrSaysThatItCannot() throws IOException {
    KeyList keys = typical();
    StaticSet set = build(keys);
    List<String> lines = new ArrayList<>();
    if (!keepsKeys()) {
      assertThatThrownBy(() -> set.forEachKey(lines::add))
          .isInstanceOf(UnsupportedOperationException.class);
      return;
    }
    set.forEachKey(lines::add);
    Set<Object> listed = new HashSet<>();
    for (String line : lines) {
      String[] ends = line.split("(?<=\\d)-", -1);
      LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1]))
          .forEach(key -> assertThat(listed.add(key)).isTrue());
    }
    assertThat(listed).isEqualTo(keys.reference());
  }

  @Test
  void takesRanges() throws IOException {
    KeyList keys = KeyList.longs("ranges", 200, 5, 6, 7, 150, 198, 199);
    StaticSet set =
        builder(keys)
            .build(
                sink -> {
                  sink.addRange(198, 199);
                  sink.add(150);
                  sink.addRange(5, 7);
                  sink.add(6);
                });
    assertThat(set.info().count()).isEqualTo(BigInteger.valueOf(6));
    checkAnswers(set, keys);
  }

  @Test
  void reportsEveryTruncationAndEveryFlippedBit() {
    Damage.tryEveryTruncationAndFlip(SetBytes.of(build(tiny())), tiny());
  }

  @Test
  void believesNoFieldWhoseChecksumWasRepaired() {
    Damage.tryForgeries(SetBytes.of(build(tiny())), tiny());
  }

  /** Asks every key of a universe; a wrong remainder shows nowhere else. */
  protected static void assertExactOnWholeUniverse(StaticSet set, long[] members, int universe) {
    boolean[] expected = new boolean[universe];
    LongStream.of(members).forEach(key -> expected[(int) key] = true);
    long[] keys = new long[Math.min(universe, 1 << 12)];
    boolean[] answers = new boolean[keys.length];
    for (int from = 0; from < universe; from += keys.length) {
      for (int i = 0; i < keys.length; i++) {
        keys[i] = Math.min(from + i, universe - 1);
      }
      set.contains(keys, answers);
      for (int i = 0; i < keys.length; i++) {
        boolean member = expected[(int) keys[i]];
        if (answers[i] != member || set.contains(keys[i]) != member) {
          throw new AssertionError("contains(" + keys[i] + ") should be " + member);
        }
      }
    }
  }

  protected static long[] longs(KeyList keys) {
    return keys.members().stream().mapToLong(key -> (Long) key).toArray();
  }

  protected static KeySource source(long[] keys) {
    return sink -> LongStream.of(keys).forEach(sink::add);
  }
}
