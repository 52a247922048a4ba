package org.freefista.spark;

import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Gives a test class real Spark on two cores, which tries a failed task once more. */
abstract class OnSpark {
  static SparkSession spark;

  @BeforeAll
  static void startSpark() {
    spark =
        SparkSession.builder()
            .master("local[2,2]")
            .config("spark.sql.shuffle.partitions", 2)
            .getOrCreate();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  /** Returns how many jobs Spark's scheduler has been given. */
  static int jobsSoFar() {
    return spark.sparkContext().dagScheduler().numTotalJobs();
  }
}
