package io.github.bitprobe.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** redis-server on a free loopback port, with nothing saved to disk. */
public final class RedisServer implements AutoCloseable {
  private final int port = ServerProcess.freePort();
  private final List<String> command = new ArrayList<>();
  private final List<String> client = new ArrayList<>();
  private final Path pidFile;
  private ServerProcess process;

  /** Starts it with more command-line options. {@link #call} knows any {@code --requirepass}. */
  public RedisServer(Path parent, String... options) throws IOException {
    command.add(ServerProcess.find("redis-server"));
    pidFile = Files.createTempDirectory(parent, "redis").resolve("pid");
    command.addAll(List.of("--bind", "127.0.0.1", "--port", "" + port, "--save", ""));
    command.addAll(List.of("--dir", "" + pidFile.getParent(), "--pidfile", "" + pidFile));
    command.addAll(List.of(options));
    client.addAll(List.of(ServerProcess.find("redis-cli"), "-h", "127.0.0.1", "-p", "" + port));
    int password = command.indexOf("--requirepass");
    if (password >= 0) {
      client.addAll(List.of("--no-auth-warning", "-a", command.get(password + 1)));
    }
    process = new ServerProcess(command, pidFile, port);
  }

  /** Returns the options that open a TLS port beside the plain one, which {@link #call} uses. */
  public static List<String> tlsOptions(Certificate certificate) throws IOException {
    return List.of(
        "--tls-port", "" + ServerProcess.freePort(),
        "--tls-cert-file", "" + certificate.file(),
        "--tls-key-file", "" + certificate.keyFile(),
        "--tls-ca-cert-file", "" + certificate.file(),
        "--tls-auth-clients", "no");
  }

  public int port() {
    return port;
  }

  /** Returns the value that a command-line option was given. */
  public String option(String name) {
    return command.get(command.indexOf(name) + 1);
  }

  /** Runs redis-cli with these arguments, and returns what it printed. */
  public String call(String... arguments) throws IOException {
    List<String> all = new ArrayList<>(client);
    all.addAll(List.of(arguments));
    return ServerProcess.run(all);
  }

  /** Returns the keys that match a pattern. */
  public List<String> keys(String pattern) throws IOException {
    return call("KEYS", pattern).lines().toList();
  }

  /** Returns a number that INFO reports. */
  public long info(String field) throws IOException {
    return call("INFO")
        .lines()
        .filter(line -> line.startsWith(field + ":"))
        .mapToLong(line -> Long.parseLong(line.substring(field.length() + 1)))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns how many commands it was sent, other than INFO and those that log in or find a node.
   */
  public long commands() throws IOException {
    return commands("(?!info:|auth:|cluster)");
  }

  /** Returns how many commands it was sent whose names, in lower case, start with this pattern. */
  public long commands(String pattern) throws IOException {
    return call("INFO", "commandstats")
        .lines()
        .filter(line -> line.matches("cmdstat_" + pattern + ".*"))
        .mapToLong(line -> Long.parseLong(line.replaceAll(".*:calls=(\\d+),.*", "$1")))
        .sum();
  }

  /** Kills it, and starts it again empty on the same port. */
  public void restart() throws IOException {
    process.close();
    process = new ServerProcess(command, pidFile, port);
  }

  @Override
  public void close() {
    process.close();
  }
}
