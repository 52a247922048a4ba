package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticObjective;
import org.junit.jupiter.api.Test;

class ClusterTest {
  @Test
  void executorsInOtherJvmsReachTheLocalOptimum() throws IOException {
    // Spark's launcher knows a distribution by this file.
    Files.writeString(Path.of(System.getenv("SPARK_HOME"), "RELEASE"), "");
    Patients data = Patients.of(300, 500, 0.05);
    SparkSession spark =
        SparkSession.builder()
            .master("local-cluster[2,1,1024]")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.master.rest.enabled", false)
            .getOrCreate();
    try {
      Dataset<Row> frame = data.frame(spark, 7);
      assertThat(frame.javaRDD().map(row -> ProcessHandle.current().pid()).collect())
          .isNotEmpty()
          .doesNotContain(ProcessHandle.current().pid());
      LogisticFit local = data.optimum(LogisticObjective.defaults().withL1Fraction(0.2));
      Patients.assertOptimal(Patients.estimator().setL1Fraction(0.2).fit(frame), local, 1e-8);
      Patients.assertOptimal(
          Patients.estimator().setL1Fraction(0.2).setDriverBytes(0).setTol(1e-4).fit(frame),
          local,
          1e-4);
    } finally {
      spark.stop();
    }
  }
}
