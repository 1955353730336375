package io.github.bitprobe.benchmarks;

import static io.github.bitprobe.benchmarks.RemoteWorkload.check;

import io.github.bitprobe.StaticSet;
import io.github.bitprobe.store.Stores;
import io.github.bitprobe.testkit.RedisServer;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import redis.clients.jedis.Connection;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.Protocol.Command;

/**
 * A million longs in Redis: the default scheme against a Redis SET, on one loopback server and
 * through the same client. Times are per key. The memory of each is printed during setup.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RedisBenchmark.QUERIES)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
@SuppressWarnings("NullAway.Init") // JMH calls the setup method.
public class RedisBenchmark {
  static final int QUERIES = 10_000;
  private static final int KEYS = 1_000_000;
  private static final String RIVAL = "rival";

  /** The keys in one round trip. */
  @Param({"100", "10000"})
  public int batch;

  private RemoteWorkload workload;
  private RedisServer server;
  private StaticSet set;
  private Jedis jedis;
  private long[] queries;
  private boolean[] answers;

  @Setup
  public void start() throws IOException {
    workload = new RemoteWorkload(StaticSet.builder(), KEYS);
    server = new RedisServer(workload.directory);
    URI uri = URI.create("redis://127.0.0.1:" + server.port() + "/set");
    long empty = server.info("used_memory");
    Stores.publish(workload.file, uri);
    long withOurs = server.info("used_memory");
    try (Jedis loader = new Jedis("127.0.0.1", server.port())) {
      for (int from = 0; from < KEYS; from += QUERIES) {
        loader.sadd(RIVAL, decimal(Arrays.copyOfRange(workload.members, from, from + QUERIES)));
      }
    }
    long withBoth = server.info("used_memory");
    set = StaticSet.open(uri);
    jedis = new Jedis("127.0.0.1", server.port());
    queries = new long[batch];
    answers = new boolean[batch];
    System.out.printf(
        "%nused_memory, bits per key: %s %.1f, SET %.1f%n",
        set.info().scheme(), 8.0 * (withOurs - empty) / KEYS, 8.0 * (withBoth - withOurs) / KEYS);
  }

  @TearDown
  public void stop() throws IOException {
    set.close();
    jedis.close();
    server.close();
    workload.close();
  }

  @Benchmark
  public void bitprobe() {
    for (int done = 0; done < QUERIES; done += batch) {
      set.contains(workload.draw(queries), answers);
      for (int i = 0; i < batch; i++) {
        check(i, answers[i]);
      }
    }
  }

  /** On the bare connection, as the store is: Jedis's Pipeline would add an object for each key. */
  @Benchmark
  public void pipelinedSismember() {
    Connection connection = jedis.getConnection();
    for (int done = 0; done < QUERIES; done += batch) {
      for (long key : workload.draw(queries)) {
        connection.sendCommand(Command.SISMEMBER, RIVAL, Long.toString(key));
      }
      List<Object> replies = connection.getMany(batch);
      for (int i = 0; i < batch; i++) {
        check(i, replies.get(i).equals(1L));
      }
    }
  }

  @Benchmark
  public void smismember() {
    for (int done = 0; done < QUERIES; done += batch) {
      List<Boolean> replies = jedis.smismember(RIVAL, decimal(workload.draw(queries)));
      for (int i = 0; i < batch; i++) {
        check(i, replies.get(i));
      }
    }
  }

  private static String[] decimal(long[] keys) {
    String[] texts = new String[keys.length];
    Arrays.setAll(texts, i -> Long.toString(keys[i]));
    return texts;
  }
}
