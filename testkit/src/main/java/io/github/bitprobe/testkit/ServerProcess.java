package io.github.bitprobe.testkit;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Assumptions;

/** A server that runs as a child process, and never outlives this JVM. */
public final class ServerProcess implements AutoCloseable {
  private final Process process;
  private final Thread reaper;

  /** Starts a server, and waits until it has written its pid file and accepts connections. */
  ServerProcess(List<String> command, Path pidFile, int port) throws IOException {
    Path log = pidFile.resolveSibling("output");
    Files.deleteIfExists(pidFile);
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    reaper = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(reaper);
    await(
        command.get(0) + " to start",
        () -> !process.isAlive() || (Files.exists(pidFile) && accepts(port)));
    if (!process.isAlive()) {
      throw new IOException(command.get(0) + " did not start: " + Files.readString(log));
    }
  }

  /** Finds a program. If it is missing the test skips, or fails under bitprobe.requireServers. */
  static String find(String program) {
    for (String directory : (System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator, -1)) {
      Path file = Path.of(directory, program);
      if (Files.isRegularFile(file) && Files.isExecutable(file)) {
        return file.toString();
      }
    }
    String message = program + " is not installed, so the tests that need it cannot run";
    if (Boolean.getBoolean("bitprobe.requireServers")) {
      throw new AssertionError(message);
    }
    System.err.println(message);
    return Assumptions.abort(message);
  }

  /** Runs a program to its end, and returns what it printed. */
  static String run(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed: " + output);
    }
    return output.strip();
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Polls until a condition holds, and fails after a minute. */
  public static void await(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    try {
      while (!condition.call()) {
        if (System.nanoTime() - deadline > 0) {
          throw new AssertionError("gave up waiting for " + what);
        }
        Thread.sleep(20);
      }
    } catch (Exception e) {
      throw new AssertionError("failed while waiting for " + what, e);
    }
  }

  private static boolean accepts(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return true;
    } catch (IOException notYet) {
      return false;
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    Runtime.getRuntime().removeShutdownHook(reaper);
  }
}
