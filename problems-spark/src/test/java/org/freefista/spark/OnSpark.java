package org.freefista.spark;

import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;

/** Gives the tests one real Spark on two cores, which tries a failed task once more. */
abstract class OnSpark {
  static SparkSession spark;

  @BeforeAll
  static void startSpark() {
    spark =
        SparkSession.builder()
            .master("local[2,2]")
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.plugins", Saboteur.class.getName())
            .getOrCreate();
  }

  /** Returns how many jobs Spark's scheduler is given during some work. */
  static int jobsOf(Runnable work) {
    int before = spark.sparkContext().dagScheduler().numTotalJobs();
    work.run();
    return spark.sparkContext().dagScheduler().numTotalJobs() - before;
  }

  /** Does some work with a setting of the running Spark changed. */
  static void with(String key, String value, Runnable work) {
    spark.sparkContext().conf().set(key, value);
    try {
      work.run();
    } finally {
      spark.sparkContext().conf().remove(key);
    }
  }
}
