package org.freefista.spark;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;

/**
 * While armed, makes one task of every stage die after its work, and so with its output written.
 */
public final class Saboteur implements SparkPlugin, ExecutorPlugin {
  static final Set<Integer> STRUCK = ConcurrentHashMap.newKeySet();
  static final Set<Integer> RETRIED = ConcurrentHashMap.newKeySet();
  static volatile boolean armed;

  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return this;
  }

  @Override
  public void onTaskStart() {
    TaskContext task = TaskContext.get();
    if (armed && task.attemptNumber() > 0) {
      RETRIED.add(task.stageId());
    } else if (armed && STRUCK.add(task.stageId())) {
      TaskCompletionListener death =
          ended -> {
            throw new IllegalStateException("The test kills this task.");
          };
      task.addTaskCompletionListener(death);
    }
  }
}
