package io.github.bitprobe.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster whose executors the test starts as processes. Spark's own {@code local-cluster} needs
 * an installation, and starts web servers for its master and workers.
 */
public final class ForkedExecutors implements ExternalClusterManager {
  static final String MASTER = "forked";

  static Process start(SparkContext driver, int id, Path directory) throws IOException {
    String port = driver.getConf().get("spark.driver.port");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-Xmx600m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
    command.addAll(List.of("--driver-url", "spark://CoarseGrainedScheduler@127.0.0.1:" + port));
    command.addAll(List.of("--bind-address", "127.0.0.1", "--hostname", "127.0.0.1"));
    command.addAll(List.of("--executor-id", Integer.toString(id), "--cores", "1"));
    command.addAll(List.of("--app-id", driver.applicationId()));
    return new ProcessBuilder(command)
        .directory(directory.toFile())
        .redirectErrorStream(true)
        .redirectOutput(directory.resolve("executor-" + id + ".log").toFile())
        .start();
  }

  @Override
  public boolean canCreate(String master) {
    return master.equals(MASTER);
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext driver, String master) {
    return new TaskSchedulerImpl(driver);
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext driver, String master, TaskScheduler scheduler) {
    return new CoarseGrainedSchedulerBackend((TaskSchedulerImpl) scheduler, driver.env().rpcEnv());
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }
}
