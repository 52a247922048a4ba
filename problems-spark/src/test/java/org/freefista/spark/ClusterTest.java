package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.spi.ToolProvider;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Executors in JVMs of their own, which get our classes as spark-submit's jars, and use Kryo. */
class ClusterTest {
  @TempDir static Path folder;
  private static SparkSession spark;

  @BeforeAll
  static void startTheCluster() throws IOException {
    // Spark's launcher knows a distribution by this file.
    Files.writeString(Path.of(System.getenv("SPARK_HOME"), "RELEASE"), "");
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    spark =
        SparkSession.builder()
            .master("local-cluster[2,1,1024]")
            .config("spark.jars", String.join(",", jars()))
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .config("spark.master.rest.enabled", false)
            .config("spark.scheduler.minRegisteredResourcesRatio", 1)
            .config("spark.locality.wait", 0)
            .config("spark.shuffle.io.maxRetries", 0)
            .getOrCreate();
  }

  @AfterAll
  static void stopTheCluster() {
    spark.stop();
  }

  /** Returns the class path without Spark's own jars, and with its folders packed. */
  private static List<String> jars() {
    List<String> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(entry);
      if (Files.isDirectory(path)) {
        String jar = folder.resolve(jars.size() + ".jar").toString();
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar, "-C", entry, ".");
        jars.add(jar);
      } else if (!Files.exists(
          Path.of(System.getenv("SPARK_HOME"), "jars").resolve(path.getFileName()))) {
        jars.add(entry);
      }
    }
    return jars;
  }

  @Test
  void aFitSurvivesTheDeathOfAnExecutor() {
    Cases data = Optimum.orthogonal(32, 20);
    Optimum optimum = Optimum.ofOrthogonal(20, 0.3, 0, false, -1);
    CollectionAccumulator<Long> readers = spark.sparkContext().collectionAccumulator();
    Dataset<Row> frame =
        spark.createDataFrame(
            data.frame(spark, 2)
                .javaRDD()
                .mapPartitions(
                    rows -> {
                      readers.add(ProcessHandle.current().pid());
                      return rows;
                    }),
            Cases.COLUMNS);
    FistaRegression estimator = new FistaRegression().setL1(0.3);
    Cases.assertOptimal(estimator.setDriverBytes(data.mostColumns(1)).fit(frame), optimum, 1e-6);
    assertThat(readers.value()).hasSize(2).doesNotContain(ProcessHandle.current().pid());

    readers.reset();
    AtomicInteger jobs = new AtomicInteger();
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onJobEnd(SparkListenerJobEnd end) {
                if (!readers.isZero() && jobs.incrementAndGet() == 8) {
                  ProcessHandle.current()
                      .descendants()
                      .filter(executor -> executor.pid() == readers.value().get(0))
                      .forEach(ProcessHandle::destroyForcibly);
                }
              }
            });
    Cases.assertOptimal(estimator.setDriverBytes(0).fit(frame), optimum, 1e-6);
    List<Long> pids = readers.value();
    assertThat(ProcessHandle.of(pids.get(0)).filter(ProcessHandle::isAlive)).isEmpty();
    assertThat(pids).as("The lost rows are read again").hasSizeGreaterThan(2);
  }

  @Test
  void theExecutorsReadAFolderAndCrossValidate() throws IOException {
    Tables.assertSameModel(
        Tables.folder(folder, 200, "a"),
        Tables.whole(folder, 200, "a"),
        "regression --label count --folds 2 --l1-fraction 0.5",
        "--driver-bytes 90000");
  }
}
