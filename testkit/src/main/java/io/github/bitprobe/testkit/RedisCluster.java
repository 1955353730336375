package io.github.bitprobe.testkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Redis cluster of three primaries on loopback, with TLS and a password. */
public final class RedisCluster implements AutoCloseable {
  private static final int SIZE = 3;
  private static final int SLOTS = 16384;

  private final List<RedisServer> nodes = new ArrayList<>();
  private final Path parent;
  private final Certificate certificate;
  private final String password;

  /** Starts the nodes, and waits until they agree. */
  public RedisCluster(Path parent, Certificate certificate, String password) throws IOException {
    this.parent = parent;
    this.certificate = certificate;
    this.password = password;
    for (int i = 0; i < SIZE; i++) {
      RedisServer node = join();
      node.call(
          "CLUSTER", "ADDSLOTSRANGE", "" + i * SLOTS / SIZE, "" + ((i + 1) * SLOTS / SIZE - 1));
    }
    for (RedisServer node : nodes) {
      ServerProcess.await(
          "the cluster", () -> node.call("CLUSTER", "INFO").contains("cluster_state:ok"));
    }
  }

  /** Adds a node that holds no slots. */
  public RedisServer join() throws IOException {
    List<String> options = new ArrayList<>(RedisServer.tlsOptions(certificate));
    options.addAll(
        List.of("--cluster-enabled", "yes", "--tls-cluster", "yes", "--tls-replication", "yes"));
    options.addAll(List.of("--cluster-port", "" + ServerProcess.freePort()));
    options.addAll(List.of("--requirepass", password, "--masterauth", password));
    options.addAll(List.of("--repl-diskless-sync-delay", "0"));
    RedisServer node = new RedisServer(parent, options.toArray(String[]::new));
    for (RedisServer other : nodes) {
      node.call(
          "CLUSTER",
          "MEET",
          "127.0.0.1",
          other.option("--tls-port"),
          other.option("--cluster-port"));
    }
    nodes.add(node);
    return node;
  }

  /** Kills a node. */
  public void kill(RedisServer node) {
    node.close();
    nodes.remove(node);
  }

  public List<RedisServer> nodes() {
    return List.copyOf(nodes);
  }

  @Override
  public void close() {
    nodes.forEach(RedisServer::close);
  }
}
