package io.github.bitprobe.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;

/** nginx on a free loopback port, serving a directory of its own. */
public final class Nginx implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      daemon off; master_process off; pid pid; error_log stderr;
      events { worker_connections 1024; }
      http {
        log_format short '$status $body_bytes_sent $connection';
        access_log access short;
        client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp;
        uwsgi_temp_path temp; scgi_temp_path temp;
        server { listen 127.0.0.1:%d %s; root files; %s }
      }
      """;

  private final Path directory;
  private final int port = ServerProcess.freePort();
  private final ServerProcess process;
  private long lastWritten = 1_500_000_000_000L;

  /** Starts it with more directives for its server block; naming a certificate turns on TLS. */
  public Nginx(Path parent, String directives) throws IOException {
    String program = ServerProcess.find("nginx");
    directory = Files.createTempDirectory(parent, "nginx");
    Files.createDirectory(directory.resolve("files"));
    String tls = directives.contains("ssl_certificate") ? "ssl" : "";
    Files.writeString(directory.resolve("conf"), CONFIGURATION.formatted(port, tls, directives));
    process =
        new ServerProcess(
            List.of(program, "-p", directory + "/", "-c", "conf"), directory.resolve("pid"), port);
  }

  public int port() {
    return port;
  }

  /** Returns where the file with this name is served from. */
  public Path file(String name) {
    return directory.resolve("files").resolve(name);
  }

  /** Serves a copy of a file, dated in the past and later than every earlier one. */
  public void put(Path source, String name) throws IOException {
    Path staged = Files.copy(source, directory.resolve("staged"));
    lastWritten += 1000;
    Files.setLastModifiedTime(staged, FileTime.fromMillis(lastWritten));
    Files.move(staged, file(name), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Returns a line for each finished request: its status, body bytes and connection number. */
  public List<String> log() throws IOException {
    return Files.readAllLines(directory.resolve("access"));
  }

  @Override
  public void close() {
    process.close();
  }
}
